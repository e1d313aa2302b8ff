import { described, shown, typeError } from '../support/errors.js';
import { classifyPositional, isPlainArray, type Storage, storageOf } from './classify.js';
import type { View } from './view.js';
import { ArrayView, RecordView } from './views/stored.js';

/** A classified sequence as a view. */
export function viewOf(sequence: unknown, storage: Storage): View {
  if (storage === 'tuple') return new ArrayView(sequence as unknown[]);
  return storage === 'record' ? new RecordView(sequence as object, Object.keys(sequence as object)) : storage;
}

export function open(operation: string, sequence: unknown): View {
  return viewOf(sequence, storageOf(operation, sequence));
}

export function noPositions(operation: string): never {
  return typeError(operation, 'a record has no positions; use adapt()');
}

export function openPositional(operation: string, sequence: unknown): View {
  return isPlainArray(sequence) ? new ArrayView(sequence) : openOther.call(undefined, operation, sequence);
}

function openOther(operation: string, sequence: unknown): View {
  const storage = classifyPositional(sequence);
  if (storage === 'tuple') return new ArrayView(sequence as unknown[]);
  if (storage) return storage;
  const what = described(sequence);
  return what === 'Object' || what === 'object'
    ? noPositions(operation)
    : typeError(operation, `${what} is not a sequence with positions; use adapt()`);
}

/**
 * The position that `index` means, where a negative one counts from the end. It refuses an index out of range. A bound
 * of a slice may lie just past the end, and for that `slack` is 1.
 */
export function position(operation: string, view: View, index: number, slack = 0): number {
  const size = view.$size;
  if (!Number.isInteger(index) || index < -size || index >= size + slack) outOfRange(operation, index, size);
  return index < 0 ? index + size : index;
}

function outOfRange(operation: string, index: number, size: number): never {
  throw new RangeError(`${operation}: index ${shown(index)} is out of range: the size is ${size}`);
}

/** The items of an argument that is any iterable, such as the rows of `toColumns`, and need not be a sequence. */
export function itemsOf(operation: string, items: unknown): unknown[] {
  if (!(Symbol.iterator in Object(items)))
    typeError(operation, `expected an array or other iterable, got ${described(items)}`);
  return [...(items as Iterable<unknown>)];
}
