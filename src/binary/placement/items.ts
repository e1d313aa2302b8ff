// Consecutive items of one type, as `array`, `list` and `until` store them.

import { alias, alignUp, type Codec, type Output } from '../codec/codec.js';
import { finishWrite, makeRoom } from '../codec/output.js';
import { finishRead, needBytes, reading } from '../codec/reading.js';
import { inside } from '../../support/refusal.js';
import { refuseType, refuse } from '../codec/refusal.js';
import { warmUpCounter } from '../generation/warm-up.js';
import { generateLoops, type Loops } from '../generation/items.js';

/** Checks that a value to be written is an array or a typed array. */
export function arrayOf(value: unknown): ArrayLike<unknown> {
  const isArray = Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
  return isArray ? (value as ArrayLike<unknown>) : refuseType('an array', value);
}

/** As `arrayOf`. A typed array will read back as a plain one, so it counts as inexact. */
export function expectArray(output: Output, value: unknown): asserts value is ArrayLike<unknown> {
  if (!Array.isArray(arrayOf(value))) output.inexact++;
}

/** A little past this length, V8 ends the process instead of growing an array. */
const maxItems = 100_000_000;
/** Past this length, V8 stores a `new Array(count)` as a slow dictionary. */
const maxPreallocated = 2 ** 25;
/** How many items of no size one read may give, beyond one for each byte of its input. */
const maxZeroSizeItems = 65_536;

export function expectFewItems(count: number): void {
  if (count > maxItems)
    refuse(`an array holds at most ${maxItems} items, not ${count}; read them with bytes()`);
}

function countZeroSizeItems(bytes: Uint8Array, count: number): void {
  if ((reading.zeroSizeItems += count) > maxZeroSizeItems + bytes.length)
    refuse(
      `too many items take no bytes: the limit is ${maxZeroSizeItems}, and one for each byte of the input`,
    );
}

/** The item's codec, with padding after each value up to a multiple of its alignment. */
function padded(item: Codec): Codec {
  const { align } = item;
  if (item.fixed) return { ...alias(item), size: alignUp(item.size, align) };
  return {
    ...alias(item),
    read(bytes, at) {
      const value = item.read(bytes, at);
      finishRead(bytes, at, reading.end - at, align);
      return value;
    },
    write(output, at, value) {
      item.write(output, at, value);
      finishWrite(output, at, output.end - at, align);
    },
  };
}

const known = /* @__PURE__ */ new WeakMap<Codec, Items>();

/**
 * The one `Items` for a codec. All arrays of a type share it, so an array that an `extend` declares for a single record
 * finds its loops already hot.
 */
export function itemsOf(codec: Codec): Items {
  let items = known.get(codec);
  if (!items) known.set(codec, (items = new Items(codec.needsItemPadding ? padded(codec) : codec)));
  return items;
}

/**
 * Reads and writes any number of items of one type. For items of fixed size, it generates its loops once they are hot.
 */
export class Items {
  readonly #isHot = warmUpCounter();
  #generated: Loops | undefined;

  constructor(readonly codec: Codec) {}

  #loops(): Loops | undefined {
    return (this.#generated ??= this.codec.fixed && this.#isHot() ? generateLoops(this.codec) : undefined);
  }

  /** Sets `reading.end` to where the items end. The caller has made sure of the least size of `count` items. */
  read(bytes: Uint8Array, at: number, count: number): unknown[] {
    const { codec } = this;
    if (codec.size === 0 && codec.fixed) countZeroSizeItems(bytes, count);
    expectFewItems(count);
    const generated = count <= maxPreallocated && this.#loops()?.read(bytes, at, count);
    if (generated) {
      reading.end = at + count * codec.size;
      return generated;
    }
    const values: unknown[] = [];
    try {
      while (values.length < count) {
        needBytes(bytes, at, codec.size);
        const value = codec.read(bytes, at);
        if (!codec.fixed && reading.end === at) countZeroSizeItems(bytes, 1);
        values.push(value);
        at = codec.fixed ? at + codec.size : reading.end;
      }
    } catch (error) {
      throw inside(values.length, error);
    }
    reading.end = at;
    return values;
  }

  /** Gives the offset where the items end. */
  write(output: Output, at: number, values: ArrayLike<unknown>, count: number): number {
    const { codec } = this;
    const loops = this.#loops();
    makeRoom(output, at + count * codec.size);
    if (loops) {
      loops.write(output, at, values, count);
      return at + count * codec.size;
    }
    for (let index = 0; index < count; index++) {
      try {
        makeRoom(output, at + codec.size);
        codec.write(output, at, values[index]);
      } catch (error) {
        throw inside(index, error);
      }
      at = codec.fixed ? at + codec.size : output.end;
    }
    return at;
  }
}
