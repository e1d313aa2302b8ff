import { classifyPositional, isPlainArray, type Sort, sortOf } from './classify.js';
import { described, rangeError, shown, typeError } from '../support/errors.js';
import { Listed, Recorded } from './views/stored.js';
import type { View } from './view.js';

/** A classified sequence as a view. */
export function viewOf(sequence: unknown, sort: Sort): View {
  if (sort === 'tuple') return new Listed(sequence as unknown[]);
  return sort === 'record' ? new Recorded(sequence as object, Object.keys(sequence as object)) : sort;
}

export function open(operation: string, sequence: unknown): View {
  return viewOf(sequence, sortOf(operation, sequence));
}

export function noPositions(operation: string): never {
  return typeError(operation, 'a record has no positions; use adapt()');
}

export function openPositional(operation: string, sequence: unknown): View {
  return isPlainArray(sequence) ? new Listed(sequence) : openOther.call(undefined, operation, sequence);
}

function openOther(operation: string, sequence: unknown): View {
  const sort = classifyPositional(sequence);
  if (sort === 'tuple') return new Listed(sequence as unknown[]);
  if (sort) return sort;
  const what = described(sequence);
  return what === 'Object' || what === 'object'
    ? noPositions(operation)
    : typeError(operation, `${what} is not a sequence with positions; use adapt()`);
}

/** The position that `index` means. A bound, unlike an element, may lie just past the end: `slack` is then 1. */
export function position(operation: string, view: View, index: number, slack = 0): number {
  const size = view.$size;
  if (!Number.isInteger(index) || index < -size || index >= size + slack) outOfRange(operation, index, size);
  return index < 0 ? index + size : index;
}

function outOfRange(operation: string, index: number, size: number): never {
  return rangeError(operation, `index ${shown(index)} is out of range: the size is ${size}`);
}

/** For the arguments that are plain collections, not sequences. */
export function itemsOf(operation: string, items: unknown): unknown[] {
  if (!(Symbol.iterator in Object(items)))
    typeError(operation, `expected an array or other iterable, got ${described(items)}`);
  return [...(items as Iterable<unknown>)];
}
