// Where the members of a struct go: the System V x86-64 rules, as gcc applies them.

import { BitField } from '../types/bits.js';
import { alignUp, type Codec, type Rules } from '../codec/codec.js';
import { Constant } from '../types/reserved.js';
import { typeOf } from '../codec/type.js';

/** Offsets here are in bits, from the start of the struct. */
export interface Member {
  readonly key: string;
  readonly reserved: boolean;
  /** What it adds to the struct's alignment. */
  readonly align: number;
  /** Set on a bit-field. */
  readonly width?: number;
  /** Where it starts, if the member before it ends at `bit`. */
  start(bit: number): number;
  codecAt(bit: number): Codec;
}

export function memberOf(key: string, declared: unknown, rules: Rules): Member {
  const reserved = declared instanceof Constant;
  const type = reserved ? declared.type : declared;
  const guarded = (codec: Codec): Codec => (reserved ? declared.guard(codec) : codec);

  if (type instanceof BitField) {
    const { width, base } = type;
    const unit = 8 * base.codec.size;
    const codecs: Codec[] = [];
    return {
      key,
      reserved,
      align: Math.min(base.codec.size, rules.pack),
      width,
      // A bit-field may not straddle a unit of its type, unless there is a `pack` of any size.
      start: (bit) => (rules.pack === Infinity && (bit % unit) + width > unit ? alignUp(bit, unit) : bit),
      codecAt: (bit) => (codecs[bit % 8] ??= guarded(type.codecAt(bit % 8, rules.little))),
    };
  }

  const codec = guarded(typeOf(`layout: ${key}`, type).under(rules));
  const align = Math.min(codec.align, rules.pack);
  return { key, reserved, align, start: (bit) => alignUp(bit, 8 * align), codecAt: () => codec };
}

/**
 * Goes through the members in order, and gives the struct's size in bytes. `visit` gets each with its offset in
 * bytes, and gives the size that it turned out to have.
 */
export function walk(
  members: readonly Member[],
  align: number,
  visit: (member: Member, codec: Codec, offset: number) => number,
): number {
  let bit = 0;
  for (const member of members) {
    bit = member.start(bit);
    const size = visit(member, member.codecAt(bit), Math.floor(bit / 8));
    bit += member.width ?? 8 * size;
  }
  return alignUp(bit, 8 * align) / 8;
}
