// Decides whether a value is a sequence, and how it is stored. `walk/values.ts` builds on this for the values inside
// one.

import { described, typeError } from '../support/errors.js';
import type { Name, Properties } from '../support/properties.js';
import { asSequence, type Kind, type View } from './view.js';
import { Handle } from './views/handle.js';

/**
 * How a sequence is stored. A plain array or record is named by a word, and loops read it directly. Anything else is
 * given as the view that stands for it.
 */
export type Storage = 'tuple' | 'record' | View;

/** Prototypes that are known to have methods, so that each `Date` does not cost a search. */
const behaving = /* @__PURE__ */ new WeakSet<object>();

/** Whether a chain of prototypes ends here. Each realm has its own `Object.prototype`, so it is known by a method. */
export function isRoot(prototype: object | null): prototype is null {
  return prototype === Object.prototype || !prototype || Object.hasOwn(prototype, 'isPrototypeOf');
}

/** Whether a chain of prototypes has no method, accessor or visible data, so that its instances are records. */
function addsNothing(prototype: object | null): boolean {
  return (
    isRoot(prototype) ||
    (!behaving.has(prototype) &&
      ((Reflect.ownKeys(prototype).every((key) => key === 'constructor' || isHiddenData(prototype, key)) &&
        addsNothing(Object.getPrototypeOf(prototype) as object | null)) ||
        !behaving.add(prototype)))
  );
}

/**
 * Whether a property of a prototype is only metadata, such as MobX and immer add. `Symbol.toStringTag` does not count:
 * it may be the only sign of a built-in object.
 */
export function isHiddenData(prototype: object, key: Name): boolean {
  const found = Object.getOwnPropertyDescriptor(prototype, key) as PropertyDescriptor;
  return (
    'value' in found &&
    typeof found.value !== 'function' &&
    (typeof key === 'symbol' ? key !== Symbol.toStringTag : !found.enumerable)
  );
}

/**
 * A quick test of whether an object may have an `asSequence` method. It reads the property, which is faster than asking
 * with `in`. A strict proxy throws on that read, and is left to the full test in `declared`.
 */
function mayDeclare(value: object): boolean {
  try {
    return (value as Properties)[asSequence] !== undefined;
  } catch {
    return true;
  }
}

/**
 * Whether a value is an array without an `asSequence` method, the commonest sequence. It does not share `mayDeclare`:
 * here the read sees only arrays, so its inline cache stays fast.
 */
export function isPlainArray(value: unknown): value is unknown[] {
  try {
    return Array.isArray(value) && (value as unknown as Properties)[asSequence] === undefined;
  } catch {
    return false;
  }
}

/**
 * The view that an object gives through `asSequence`, if it really has that method. A proxy that answers every key
 * seems to have it, but neither owns nor inherits it.
 */
function declared(value: object): View | undefined {
  if (value instanceof Handle) return value;
  const real = Object.hasOwn(value, asSequence) || asSequence in Object(Object.getPrototypeOf(value));
  if (!real || !(value as Properties)[asSequence]) return undefined;
  // Not `instanceof`: the struct may come from another copy of this package.
  const view = (value as Handle)[asSequence]() as Partial<View> | undefined;
  return view?.$get ? (view as View) : typeError('asSequence', `${described(value)} must return a struct`);
}

/**
 * The storage of a value that has positions, or `undefined`. It is apart from `classify`, so that a bundle with only
 * `at` needs no test for records.
 */
export function classifyPositional(value: unknown): 'tuple' | View | undefined {
  if (typeof value !== 'object' || !value) return undefined;
  return (
    (mayDeclare(value) ? declared(value) : undefined) ??
    (Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value) ? 'tuple' : undefined)
  );
}

/** The storage of any sequence, or `undefined` for a value that is none. */
export function classify(value: unknown): Storage | undefined {
  if (typeof value !== 'object' || !value) return undefined;
  const storage = classifyPositional(value);
  if (storage !== undefined) return storage;
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype === Object.prototype || addsNothing(prototype) ? 'record' : undefined;
}

/**
 * Whether a value is a record or an array. Apart from `classify`, so that it does not bring the views into a bundle.
 */
export function isRecordOrArray(value: unknown): boolean {
  if (typeof value !== 'object' || !value) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  const mayBeStruct = Object.hasOwn(value, asSequence) || asSequence in Object(prototype);
  return (
    !(mayBeStruct && (value as Properties)[asSequence]) && (Array.isArray(value) || addsNothing(prototype))
  );
}

/**
 * `classify` for an argument, which must be a sequence. It reaches `classify` through `.call`, which V8 does not
 * inline. That leaves V8's inlining budget for the operation's loop and the user's callback.
 */
export function storageOf(operation: string, sequence: unknown): Storage {
  return isPlainArray(sequence)
    ? 'tuple'
    : (classify.call(undefined, sequence) ?? noSequence(operation, sequence));
}

function noSequence(operation: string, value: unknown): never {
  return typeError(operation, `${described(value)} is not a sequence; use adapt()`);
}

export function kindOfStorage(storage: Storage): Kind {
  return typeof storage === 'string' ? storage : storage.$kind;
}

export function isKeyed(storage: Storage): boolean {
  return typeof storage === 'string' ? storage === 'record' : storage.$keys !== undefined;
}

export function storageOfKeyed(operation: string, sequence: unknown): 'record' | KeyedView {
  const storage = storageOf(operation, sequence);
  return isKeyed(storage)
    ? (storage as 'record' | KeyedView)
    : typeError(operation, 'a tuple has no keys; use positions');
}

export type KeyedView = View & { readonly $keys: readonly Name[] };
