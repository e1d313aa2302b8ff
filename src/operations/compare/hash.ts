import type { Hot } from '../../codegen/lanes.js';
import { hashLane } from '../../codegen/pair-lanes.js';
import type { Sequence, SequenceArgument } from '../../protocol/kinds.js';
import { enter, type Trail } from '../../protocol/nesting.js';
import { open, tryOpen } from '../../protocol/open.js';
import { keyAt, View } from '../../protocol/view.js';
import { timeOf } from './dates.js';

/**
 * A 32-bit number that is the same for {@link equal} sequences. It is for tables in memory: it may change between
 * runs and releases, and does not resist crafted collisions.
 *
 * @example
 * ```ts
 * hash({ x: 1, y: 2 }) === hash({ y: 2, x: 1 }); // => true
 * ```
 * @category Compare
 */
export function hash<Seq extends Sequence>(sequence: SequenceArgument<Seq>): number;
export function hash(sequence: unknown): number {
  if (sequence instanceof View) {
    const run = (sequence as Hot).$hash;
    if (run !== undefined) return run((sequence as Hot).$source) as number;
  }
  return hashPlain.call(undefined, sequence);
}

function hashPlain(sequence: unknown): number {
  const view = open('hash', sequence);
  return (
    (hashLane(view, hashKey, hashField)?.((view as Hot).$source) as number | undefined) ?? hashView(view, [])
  );
}

/** A sum, so that the order of the keys does not matter. Each term mixes in its key, or a tuple's index. */
function hashView(view: View, trail: Trail): number {
  let sum = view.$keys ? 0 : 1;
  for (let index = 0; index < view.$size; index++)
    sum = (sum + hashField(hashKey(keyAt(view, index)), view.$get(index), trail)) | 0;
  return sum;
}

function hashKey(key: PropertyKey): number {
  return mix(typeof key === 'number' ? key + 1 : hashText(String(key)));
}

function hashField(keyHash: number, value: unknown, trail?: Trail): number {
  return mix(
    keyHash ^
      (typeof value === 'number'
        ? hashNumber(value)
        : typeof value === 'string'
          ? hashText(value)
          : hashOther(value, trail)),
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

function hashOther(value: unknown, trail?: Trail): number {
  if (typeof value === 'boolean') return value ? 0x3c6ef372 : 0x1b873593;
  return Object(value) === value ? hashObject(value as object, trail) : hashText(String(value));
}

function hashObject(value: object, trail: Trail = []): number {
  const view = tryOpen(value);
  if (view) {
    enter('hash', trail, value);
    const sum = hashView(view, trail);
    trail.pop();
    return sum;
  }
  const time = timeOf(value);
  if (time !== undefined) return hashNumber(time);
  if (!identities.has(value)) identities.set(value, ++lastIdentity);
  return identities.get(value) as number;
}
