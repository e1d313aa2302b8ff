// The hash of any value. Equal values have one hash, which lets a search for an equal value take linear time.

import { isKeyed, type Storage } from '../protocol/classify.js';
import { each } from '../protocol/loops.js';
import { Adapted } from '../protocol/views/adapted.js';
import type { Row } from '../protocol/views/nesting.js';
import { isCollection, leafOf, rowsOf } from '../protocol/walk/leaves.js';
import { storageOfValue } from '../protocol/walk/values.js';
import { type Comparison, descend, newComparison, type Rules } from './comparison.js';
import { firstDifference } from './differences.js';

/** A sum, so that the order of the keys does not matter. Each term mixes in its key, or a tuple's index. */
export function hashSequence(walk: Comparison, sequence: unknown, storage: Storage): number {
  const { standIn, hashStruct } = walk.rules;
  const quick = storage instanceof Adapted ? hashStruct?.(walk, storage) : undefined;
  if (quick !== undefined) return quick;
  let sum = isKeyed(storage) ? 0 : 1;
  each(sequence, storage, (value, key) => {
    walk.work++;
    sum = (sum + mix(hashKey(key) ^ hashValue(standIn ? standIn(walk, value, key) : value, walk, key))) | 0;
  });
  return sum;
}

export function hashKey(key: PropertyKey): number {
  return mix(typeof key === 'number' ? key + 1 : hashValue(key));
}

/** The hash of a value, once any stand-in is in place. Generated code has no walk until it meets an object. */
export function hashValue(value: unknown, walk?: Comparison, key?: PropertyKey): number {
  return typeof value === 'number'
    ? hashNumber(value)
    : typeof value === 'string'
      ? hashText(value)
      : hashOther(value, walk, key);
}

/** Spreads each bit of the input over the whole result. */
export function mix(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x45d9f3b);
  bits = Math.imul(bits ^ (bits >>> 16), 0x45d9f3b);
  return bits ^ (bits >>> 16);
}

/** FNV-1a, over code units. */
function hashText(text: string): number {
  let bits = 0x811c9dc5 | 0;
  for (let index = 0; index < text.length; index++)
    bits = Math.imul(bits ^ text.charCodeAt(index), 0x1000193);
  return bits;
}

const double = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

function hashNumber(value: number): number {
  // `-0` takes the first exit, and `NaN`, which has many bit patterns, the second.
  if ((value | 0) === value) return value | 0;
  if (value !== value) return 0x7ff80000;
  double.setFloat64(0, value);
  return double.getInt32(0) ^ Math.imul(double.getInt32(4), 0x1000193);
}

const identities = /* @__PURE__ */ new WeakMap<object, number>();
let lastIdentity = 0;

/** A number of its own for a value that equals only itself. Many symbols may share one description. */
function hashIdentity(value: object | symbol): number {
  try {
    if (!identities.has(value as object)) identities.set(value as object, ++lastIdentity);
    return identities.get(value as object) as number;
  } catch {
    // A registered symbol is no key for a WeakMap, and its description is unique. Older engines refuse every symbol.
    return hashText((value as symbol).toString());
  }
}

function hashOther(value: unknown, walk?: Comparison, key?: PropertyKey): number {
  if (typeof value === 'boolean') return value ? 0x3c6ef372 : 0x1b873593;
  if (typeof value === 'symbol') return hashIdentity(value);
  return Object(value) === value
    ? descend(walk ?? newComparison('hash', {}), hashObject, value as object, value as object, key)
    : hashText(String(value));
}

function hashObject(walk: Comparison, value: object): number {
  const storage = storageOfValue(value);
  if (storage) return hashSequence(walk, value, storage);
  const content = leafOf(value);
  if (!content) return hashIdentity(value);
  let sum = 0;
  if (isCollection(content)) for (const row of rowsOf(value)) sum += mix(hashRow(walk, row));
  else
    for (let index = 0, items = content(value); index < items.length; index++, walk.work++)
      sum = mix(sum ^ hashValue(items[index])) + 1;
  return sum | 0;
}

export function hashRow(walk: Comparison, row: Row): number {
  return hashSequence(walk, row, 'tuple');
}

/** The rules of plain equality. */
export const strictly: Rules = { hashRow, loop: firstDifference };
