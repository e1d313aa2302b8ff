import type { Hot } from '../../codegen/fast-paths.js';
import { hashFastPath } from '../../codegen/pair-paths.js';
import { isKeyed, type Storage, storageOf } from '../../protocol/classify.js';
import { each } from '../../protocol/loops.js';
import type { Sequence, SequenceArgument } from '../../protocol/types/kinds.js';
import { Adapted } from '../../protocol/views/adapted.js';
import { timeOf } from '../../protocol/walk/leaves.js';
import { storageOfValue } from '../../protocol/walk/values.js';
import { type Comparison, descend, newComparison } from './comparison.js';

/**
 * A 32-bit number that is the same for {@link equal} sequences. It is for tables in memory: it may change between
 * runs and releases, and does not resist crafted collisions.
 *
 * @param sequence Any sequence. Pass an instance with methods through its adapter.
 * @throws A `RangeError` for a cycle, or for nesting more than 500 deep. A `TypeError` if `sequence` is no sequence.
 * @example
 * ```ts
 * hash({ x: 1, y: 2 }) === hash({ y: 2, x: 1 }); // => true
 * ```
 * @category Compare
 */
export function hash<Seq extends Sequence>(sequence: SequenceArgument<Seq>): number;
export function hash(sequence: unknown): number {
  if (sequence instanceof Adapted) {
    const run = (sequence as Hot).$hash;
    if (run !== undefined) return run((sequence as Hot).$source) as number;
  }
  return hashPlain.call(undefined, sequence);
}

function hashPlain(sequence: unknown): number {
  const storage = storageOf('hash', sequence);
  return (
    (hashFastPath(storage, hashKey, hashField)?.((storage as Hot).$source) as number | undefined) ??
    hashSequence(newComparison('hash'), sequence, storage)
  );
}

/** A sum, so that the order of the keys does not matter. Each term mixes in its key, or a tuple's index. */
export function hashSequence(walk: Comparison, sequence: unknown, storage: Storage): number {
  const { rules } = walk;
  let sum = isKeyed(storage) ? 0 : 1;
  each(sequence, storage, (value, key) => {
    walk.work++;
    const term = hashField(hashKey(key), rules ? rules.standIn(walk, value, key) : value, walk);
    sum = (sum + term) | 0;
  });
  return sum;
}

function hashKey(key: PropertyKey): number {
  return mix(typeof key === 'number' ? key + 1 : typeof key === 'string' ? hashText(key) : hashIdentity(key));
}

/** The hash of a value, once any stand-in is in place, mixed with that of its key. */
export function hashField(keyHash: number, value: unknown, walk?: Comparison): number {
  return mix(
    keyHash ^
      (typeof value === 'number'
        ? hashNumber(value)
        : typeof value === 'string'
          ? hashText(value)
          : hashOther(value, walk)),
  );
}

/** Spreads each bit of the input over the whole result. */
function mix(bits: number): number {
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

function hashOther(value: unknown, walk?: Comparison): number {
  if (typeof value === 'boolean') return value ? 0x3c6ef372 : 0x1b873593;
  if (typeof value === 'symbol') return hashIdentity(value);
  return Object(value) === value
    ? descend(walk ?? newComparison('hash'), hashObject, value as object, value as object, 0)
    : hashText(String(value));
}

function hashObject(walk: Comparison, value: object): number {
  const storage = storageOfValue(value);
  if (storage) return hashSequence(walk, value, storage);
  const time = timeOf(value);
  if (time !== undefined) return hashNumber(time);
  return walk.rules?.hash(walk, value) ?? hashIdentity(value);
}
