import { described, rangeError, shown, typeError } from './errors.js';
import { type Properties, Stored } from './stored.js';
import { asSequence, type Name, View } from './view.js';

/** Whether no class in the object's chain has methods or accessors. Each realm has its own `Object.prototype`. */
function holdsOnlyData(object: object): boolean {
  const prototype = Object.getPrototypeOf(object) as object | null;
  return (
    !prototype ||
    Object.hasOwn(prototype, 'isPrototypeOf') ||
    (Reflect.ownKeys(prototype).every((key) => key === 'constructor') && holdsOnlyData(prototype))
  );
}

/**
 * The one place that tells the kinds apart. Gives `undefined` for what is no sequence.
 * `listKeys` lets an operation on one key of a large record skip listing the others.
 */
export function tryOpen(
  value: unknown,
  listKeys: (record: object) => Name[] = Object.keys,
): View | undefined {
  if (value instanceof View) return value;
  if (typeof value !== 'object' || !value) return undefined;
  if ((value as Properties)[asSequence]) {
    // Not `instanceof`: the struct may come from another copy of this package.
    const view = (value as View)[asSequence]() as Partial<View> | undefined;
    return view?.$get ? (view as View) : typeError('asSequence', `${described(value)} must return a struct`);
  }
  if (Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value)) {
    return new Stored('tuple', undefined, value);
  }
  return holdsOnlyData(value) ? new Stored('record', listKeys(value), value) : undefined;
}

export function open(operation: string, sequence: unknown, listKeys?: (record: object) => Name[]): View {
  return (
    tryOpen(sequence, listKeys) ??
    typeError(operation, `${described(sequence)} is not a sequence; use adapt()`)
  );
}

export function positional(operation: string, view: View): View {
  return view.$kind === 'record' ? typeError(operation, 'a record has no positions; use adapt()') : view;
}

export function openPositional(operation: string, sequence: unknown): View {
  return positional(operation, open(operation, sequence));
}

export type KeyedView = View & { readonly $keys: readonly Name[] };

export function openKeyed(
  operation: string,
  sequence: unknown,
  listKeys?: (record: object) => Name[],
): KeyedView {
  const view = open(operation, sequence, listKeys);
  return view.$keys ? (view as KeyedView) : typeError(operation, 'a tuple has no keys; use positions');
}

/** The position that `index` means. A bound, unlike an element, may lie just past the end: `slack` is then 1. */
export function position(operation: string, view: View, index: number, slack = 0): number {
  const size = view.$size;
  if (!Number.isInteger(index) || index < -size || index >= size + slack) {
    rangeError(operation, `index ${shown(index)} is out of range: the size is ${size}`);
  }
  return index < 0 ? index + size : index;
}

export function unknownKey(operation: string, key: PropertyKey): never {
  return rangeError(operation, `there is no key ${shown(key)}`);
}

/** For the arguments that are plain collections, not sequences. */
export function itemsOf(operation: string, items: unknown): unknown[] {
  if (!(Symbol.iterator in Object(items)))
    typeError(operation, `expected an array or other iterable, got ${described(items)}`);
  return [...(items as Iterable<unknown>)];
}
