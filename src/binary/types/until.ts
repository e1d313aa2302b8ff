import { type Codec, defaultRules, type Output } from '../codec/codec.js';
import { makeRoom, writtenUpTo } from '../codec/output.js';
import { callUser, needBytes, reading, startRead } from '../codec/reading.js';
import { inside } from '../../support/refusal.js';
import { refuse, within } from '../codec/refusal.js';
import { refuseTruncated } from '../codec/buffers.js';
import { type BinaryType, declareType, functionOf, type Infer, typeOf } from '../codec/type.js';
import { expectArray, expectFewItems, itemsOf } from '../placement/items.js';

type IsLast = ((item: unknown) => unknown) | undefined;

/** An item of no size would be read for ever. */
const mustTakeBytes = 'each item must take at least one byte';

function readItems(item: Codec, isLast: IsLast, bytes: Uint8Array, at: number): unknown[] {
  const values: unknown[] = [];
  let index = 0;
  try {
    for (; isLast || at < bytes.length; index++) {
      expectFewItems(index + 1);
      needBytes(bytes, at, item.size);
      const value = item.read(bytes, at);
      const end = item.fixed ? at + item.size : reading.end;
      if (end === at) refuse(mustTakeBytes);
      at = end;
      values.push(value);
      if (isLast && callUser(isLast, value)) break;
    }
  } catch (error) {
    throw inside(index, error);
  }
  reading.end = at;
  return values;
}

/** Decodes the item that was just written from `at` to `end`. */
function readBack(item: Codec, output: Output, at: number, end: number): unknown {
  if (!item.fixed) return item.read(writtenUpTo(output, end), at);
  // A fixed item cannot read past its end, so it needs no subarray, which would cost more than the read.
  startRead();
  return item.read(output.bytes, at);
}

/** Writes the items, checks that `isLast` picks the final one and no other, and gives the offset where they end. */
function writeItems(
  item: Codec,
  isLast: IsLast,
  output: Output,
  at: number,
  values: ArrayLike<unknown>,
): number {
  const count = values.length;
  if (isLast && count === 0) refuse('there must be a last item, and the array is empty');
  let index = 0;
  try {
    for (; index < count; index++) {
      const value = values[index];
      const { inexact } = output;
      makeRoom(output, at + item.size);
      item.write(output, at, value);
      const end = item.fixed ? at + item.size : output.end;
      if (end === at) refuse(mustTakeBytes);
      if (isLast) {
        // The test must see what it will see on reading. An item of fixed size is cheap to read back, so it always is.
        const seen = item.fixed || output.inexact !== inexact ? readBack(item, output, at, end) : value;
        const isFinal = index === count - 1;
        if (!!callUser(isLast, seen) !== isFinal)
          refuse(
            isFinal ? 'the final item is not a last one' : 'this item is a last one, and more follow it',
          );
      }
      at = end;
    }
  } catch (error) {
    throw inside(index, error);
  }
  return at;
}

/**
 * Items up to and including the one that `isLast` picks, or without it, to the end of the bytes. On writing, exactly
 * the final item must be a last one, judged by the value that it will read back as.
 * @example
 * ```ts
 * const source = new Uint8Array([200, 3, 7]);
 * decode(until(u8, (byte) => byte < 128), source); // => [200, 3] as number[]
 * decode(until(u8), source); // => [200, 3, 7]
 * ```
 * @category Types
 */
export function until<Item extends BinaryType>(
  type: Item,
  isLast?: (item: Infer<Item>) => unknown,
): BinaryType<Infer<Item>[], false> {
  const { under } = typeOf('until', type);
  const test = isLast === undefined ? undefined : functionOf('until', 'that picks the last item', isLast);
  if (under(defaultRules).fixed && under(defaultRules).size === 0)
    throw new RangeError(`until: ${mustTakeBytes}`);
  return declareType((rules) => {
    const items = itemsOf(under(rules));
    const item = items.codec;
    // With fixed items and no test, the count follows from the bytes that remain, so an array's loops serve.
    const isCounted = item.fixed && !test;
    return {
      align: Math.min(item.align, rules.pack),
      size: test ? item.size : 0,
      fixed: false,
      read(bytes, at) {
        const values = isCounted
          ? items.read(bytes, at, Math.floor((bytes.length - at) / item.size))
          : readItems(item, test, bytes, at);
        if (test) return values;
        const left = bytes.length - reading.end;
        if (left > 0) within(values.length, () => refuseTruncated(item, item.size, left));
        reading.reachedEnd = true;
        return values;
      },
      write(output, at, value) {
        expectArray(output, value);
        output.end = isCounted
          ? items.write(output, at, value, value.length)
          : writeItems(item, test, output, at, value);
        if (!test && output.limit < 0) output.limit = output.end;
      },
    };
  });
}
