// Where the members of a struct go: the System V x86-64 rules, as gcc applies them. Positions here are in bits, from
// the start of the struct.

import { alignUp, type Codec, type Output, type PlacedMember } from '../codec/codec.js';
import { makeRoomFor } from '../codec/output.js';
import { needBytes, reading } from '../codec/reading.js';
import { define, type Properties } from '../../support/properties.js';
import { inside } from '../../support/refusal.js';
import { expectSafeOffset } from '../codec/type.js';

/**
 * Places, reads and writes consecutive members of a struct. It holds only their keys. The codecs are passed to each
 * method, since in an `extend` they differ from record to record.
 */
export class Fields {
  /**
   * Whether some key is also on `Object.prototype`, where assigning to it may run a setter or meet a frozen property.
   */
  readonly #shadows: boolean;

  constructor(
    readonly keys: readonly string[],
    readonly pack: number,
  ) {
    this.#shadows = keys.some((key) => key in Object.prototype);
  }

  /** The struct's alignment with these members, if it is `least` without them. */
  align(codecs: readonly Codec[], least: number): number {
    let most = least;
    for (let index = 0; index < codecs.length; index++) most = Math.max(most, codecs[index].align);
    return Math.min(most, this.pack);
  }

  /** Where a member starts, if the one before it ends at `bit`. */
  #start({ bits, align }: Codec, bit: number): number {
    return bits ? bits.start(bit) : alignUp(bit, 8 * Math.min(align, this.pack));
  }

  /** The members with their offsets, and the bit where the last one ends, supposing that each has its least size. */
  place(operation: string, codecs: readonly Codec[]): [placed: PlacedMember[], end: number] {
    let bit = 0;
    const placed = codecs.map((declared, index) => {
      const { bits } = declared;
      const start = this.#start(declared, bit);
      bit = start + (bits ? bits.width : 8 * declared.size);
      expectSafeOffset(operation, bits ? bit : bit / 8);
      return {
        key: this.keys[index],
        offset: Math.floor(start / 8),
        codec: bits ? bits.from(start % 8) : declared,
      };
    });
    return [placed, bit];
  }

  #put(result: Properties, key: string, value: unknown): void {
    if (this.#shadows) define(result, key, value);
    else result[key] = value;
  }

  /** A new object with just these members of `source`. */
  copy(source: Properties): Properties {
    const result = {};
    for (const key of this.keys) this.#put(result, key, source[key]);
    return result;
  }

  /** Reads the members into `result`, starting `bit` bits past `at`, and gives the bit where they end. */
  read(codecs: readonly Codec[], bytes: Uint8Array, at: number, bit: number, result: Properties): number {
    const { keys } = this;
    let index = 0;
    try {
      for (; index < keys.length; index++) {
        const { bits, fixed, reserved } = codecs[index];
        bit = this.#start(codecs[index], bit);
        const codec = bits ? bits.from(bit % 8) : codecs[index];
        const place = at + Math.floor(bit / 8);
        needBytes(bytes, place, codec.size);
        const value = codec.read(bytes, place);
        bit += bits ? bits.width : 8 * (fixed ? codec.size : reading.end - place);
        if (!reserved) this.#put(result, keys[index], value);
      }
    } catch (error) {
      throw inside(keys[index], error);
    }
    return bit;
  }

  /** Writes the members of `value`, starting `bit` bits past `at`, and gives the bit where they end. */
  write(codecs: readonly Codec[], output: Output, at: number, bit: number, value: Properties): number {
    const { keys } = this;
    let index = 0;
    try {
      for (; index < keys.length; index++) {
        const { bits, fixed, reserved } = codecs[index];
        bit = this.#start(codecs[index], bit);
        const codec = bits ? bits.from(bit % 8) : codecs[index];
        const place = at + Math.floor(bit / 8);
        const member = reserved ? undefined : value[keys[index]];
        makeRoomFor(output, place, codec, member);
        codec.write(output, place, member);
        bit += bits ? bits.width : 8 * (fixed ? codec.size : output.end - place);
      }
    } catch (error) {
      throw inside(keys[index], error);
    }
    return bit;
  }
}
