import type { Codec } from '../codec/codec.js';
import { makeRoom, type Output } from '../codec/output.js';
import { need, reading } from '../codec/reading.js';
import { inside, mistyped } from '../codec/refusal.js';
import { heatGauge } from '../generation/compile.js';
import { generateLoops, type Loops } from '../generation/items.js';

export function expectArray(value: unknown): asserts value is ArrayLike<unknown> {
  if (!Array.isArray(value) && !(ArrayBuffer.isView(value) && 'length' in value)) mistyped('an array', value);
}

const known = /* @__PURE__ */ new WeakMap<Codec, Items>();

/** All runs of one type share their loops, so an array that is declared for a single record finds them hot. */
export function itemsOf(codec: Codec): Items {
  let items = known.get(codec);
  if (!items) known.set(codec, (items = new Items(codec)));
  return items;
}

/** Reads and writes a run of items of one type, for `array` and `list`. */
export class Items {
  readonly #isHot = heatGauge();
  #generated: Loops | undefined;

  constructor(readonly codec: Codec) {}

  #loops(): Loops | undefined {
    return (this.#generated ??= this.codec.fixed && this.#isHot() ? generateLoops(this.codec) : undefined);
  }

  /** Leaves its end in `reading`. The caller has made sure of the least size of `count` items. */
  read(bytes: Uint8Array, at: number, count: number): unknown[] {
    const { codec } = this;
    const generated = this.#loops()?.read(bytes, at, count);
    if (generated) {
      reading.end = at + count * codec.size;
      return generated;
    }
    const values: unknown[] = [];
    try {
      while (values.length < count) {
        need(bytes, at, codec.size);
        values.push(codec.read(bytes, at));
        at = codec.fixed ? at + codec.size : reading.end;
      }
    } catch (error) {
      throw inside(values.length, error);
    }
    reading.end = at;
    return values;
  }

  /** Gives its end. */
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
