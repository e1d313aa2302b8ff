// Decides whether a value is a sequence, and how it is stored. `walk/values.ts` builds on this for the values inside one.

import { described, typeError } from '../support/errors.js';
import type { Name, Properties } from '../support/properties.js';
import { asSequence, type Kind, type View } from './view.js';
import { Handle } from './views/handle.js';

/** A plain array or record, which a loop reads directly, or else the view that stands for a value. */
export type Storage = 'tuple' | 'record' | View;

/** Prototypes that are known to have methods, so that each `Date` does not cost a search. */
const behaving = /* @__PURE__ */ new WeakSet<object>();

/** Whether a chain of prototypes ends here. Each realm has its own `Object.prototype`, so it is known by a method. */
export function isRoot(prototype: object | null): prototype is null {
  return !prototype || Object.hasOwn(prototype, 'isPrototypeOf');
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

/** Whether an object may name a struct for itself. To read is faster than to ask, but a strict proxy throws. */
function mayDeclare(value: object): boolean {
  try {
    return (value as Properties)[asSequence] !== undefined;
  } catch {
    return true;
  }
}

/** The test for the commonest case. It has a read of its own, which sees only arrays and so stays fast. */
export function isPlainArray(value: unknown): value is unknown[] {
  try {
    return Array.isArray(value) && (value as unknown as Properties)[asSequence] === undefined;
  } catch {
    return false;
  }
}

/** The struct that an object names for itself. A proxy that answers every key does not own this one. */
function declared(value: object): View | undefined {
  if (value instanceof Handle) return value;
  const real = Object.hasOwn(value, asSequence) || asSequence in Object(Object.getPrototypeOf(value));
  if (!real || !(value as Properties)[asSequence]) return undefined;
  // Not `instanceof`: the struct may come from another copy of this package.
  const view = (value as Handle)[asSequence]() as Partial<View> | undefined;
  return view?.$get ? (view as View) : typeError('asSequence', `${described(value)} must return a struct`);
}

/** What has positions. Apart from `classify`, so that `at` does not bring the test for records into a bundle. */
export function classifyPositional(value: unknown): 'tuple' | View | undefined {
  if (typeof value !== 'object' || !value) return undefined;
  return (
    (mayDeclare(value) ? declared(value) : undefined) ??
    (Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value) ? 'tuple' : undefined)
  );
}

/** Gives `undefined` for what is no sequence. */
export function classify(value: unknown): Storage | undefined {
  if (typeof value !== 'object' || !value) return undefined;
  const storage = classifyPositional(value);
  if (storage !== undefined) return storage;
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype === Object.prototype || addsNothing(prototype) ? 'record' : undefined;
}

/** Whether a value is a record or an array. Apart from `classify`, so that it does not bring the views into a bundle. */
export function isRecordOrArray(value: unknown): boolean {
  if (typeof value !== 'object' || !value) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  const mayBeStruct = Object.hasOwn(value, asSequence) || asSequence in Object(prototype);
  return (
    !(mayBeStruct && (value as Properties)[asSequence]) && (Array.isArray(value) || addsNothing(prototype))
  );
}

/** With `.call`, V8 does not inline the rest, and has room left to inline a loop and its callback. */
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
