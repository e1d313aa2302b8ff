// An `extend` gets a new list of fields for each record. The sizes in it vary without end, but its keys take few
// shapes. So what depends on the keys alone is worked out once for each shape, and the codecs are passed along.

import type { Codec, Rules } from '../codec/codec.js';
import type { Output } from '../codec/output.js';
import { misdeclared } from '../codec/refusal.js';
import { memberTypeOf, pairsOf, Type } from '../codec/type.js';
import { heatGauge } from '../generation/compile.js';
import { generateTail, type Progress, type Tail } from '../generation/tail.js';
import { Fields, type Properties } from './fields.js';

/** Keys may come from the data, so one `extend` keeps only so many shapes, of so many members. */
const mostShapes = 128;
const mostKeys = 256;

/** The keys of a record so far: those of `head`, and then its own. */
export class Shape implements Tail {
  readonly fields: Fields;
  /** Every key, and those that are part of the value. */
  readonly taken: readonly string[];
  readonly kept: readonly string[];
  readonly reserved: readonly boolean[];
  readonly #headFields: Fields;
  readonly #isHot: () => boolean;
  /** Takes the place of this for records without bit-fields, once it is hot. */
  generated: Tail | undefined;

  constructor(
    readonly head: Shape | undefined,
    keys: readonly string[],
    codecs: readonly Codec[],
    pack: number,
    readonly isKept: boolean,
  ) {
    this.fields = new Fields(keys, pack);
    this.reserved = keys.map((_, index) => codecs[index].reserved === true);
    this.#headFields = new Fields(head?.kept ?? [], pack);
    this.taken = [...(head?.taken ?? []), ...keys];
    this.kept = [...this.#headFields.keys, ...keys.filter((_, index) => !this.reserved[index])];
    this.#isHot = heatGauge(!isKept);
  }

  #warm(): void {
    if (!this.generated && this.#isHot())
      this.generated = generateTail(this.#headFields.keys, this.fields.keys, this.reserved, this.fields.pack);
  }

  read(
    codecs: readonly Codec[],
    bytes: Uint8Array,
    at: number,
    progress: Progress,
    head: Properties,
  ): Properties {
    this.#warm();
    const value = this.#headFields.copy(head);
    progress.bit = this.fields.read(codecs, bytes, at, progress.bit, value);
    progress.align = this.fields.align(codecs, progress.align);
    return value;
  }

  write(codecs: readonly Codec[], output: Output, at: number, progress: Progress, value: Properties): void {
    this.#warm();
    progress.bit = this.fields.write(codecs, output, at, progress.bit, value);
    progress.align = this.fields.align(codecs, progress.align);
  }
}

/** One record on its way through a head and its tails. */
export interface Passage extends Progress {
  shape: Shape;
  codecs: readonly Codec[];
}

/** The shapes that one `extend` has met. */
export class Shapes {
  readonly #known: Shape[] = [];
  readonly #codecs: Codec[] = [];

  constructor(readonly rules: Rules) {}

  /**
   * Moves `passage` on to the shape of a list that the user's function gave, and gives the way through its members.
   * Their codecs are in `passage`, until the next call.
   */
  resolve(list: unknown, passage: Passage): Tail {
    const { rules } = this;
    // The quick tests only find that something is wrong, and `checked` says what.
    if (!Array.isArray(list)) checked(list);
    const pairs = list as [string, Type][];
    const codecs = this.#codecs;
    let hasBits = false;
    for (let index = 0; index < pairs.length; index++) {
      const pair = pairs[index];
      if (!Array.isArray(pair) || !(pair[1] instanceof Type)) checked(list);
      const { under, memberOnly } = pair[1];
      codecs[index] = under(rules);
      if (memberOnly && codecs[index].bits) hasBits = true;
    }
    const shape = this.#find(passage.shape, pairs, codecs) ?? this.#add(passage.shape, pairs, codecs);
    const generated = hasBits ? undefined : shape.generated;
    passage.shape = shape;
    // Generated code takes its codecs before it runs any of them, so it needs no list of its own.
    passage.codecs = generated ? codecs : codecs.slice(0, pairs.length);
    return generated ?? shape;
  }

  #find(head: Shape, pairs: [string, Type][], codecs: Codec[]): Shape | undefined {
    const known = this.#known;
    search: for (let candidate = 0; candidate < known.length; candidate++) {
      const shape = known[candidate];
      const { keys } = shape.fields;
      if (shape.head !== head || keys.length !== pairs.length) continue;
      for (let index = 0; index < keys.length; index++)
        if (
          keys[index] !== pairs[index][0] ||
          shape.reserved[index] !== (pairs[index][1].memberOnly && codecs[index].reserved === true)
        )
          continue search;
      return shape;
    }
    return undefined;
  }

  #add(head: Shape, pairs: [string, Type][], codecs: Codec[]): Shape {
    const keys = checked(pairs);
    const isKept = head.isKept && this.#known.length < mostShapes && keys.length <= mostKeys;
    const shape = new Shape(head, keys, codecs, this.rules.pack, isKept);
    if (new Set(shape.taken).size < shape.taken.length)
      misdeclared(
        `extend: '${keys.find((key) => head.taken.includes(key))}' is listed twice: the head has it too`,
      );
    if (isKept) this.#known.push(shape);
    return shape;
  }
}

/** The keys of a list of fields, after the checks that `layout` makes. */
function checked(list: unknown): string[] {
  try {
    return pairsOf('extend', list).map(([key, type]) => (memberTypeOf(`extend: ${key}`, type), key));
  } catch (error) {
    return misdeclared((error as Error).message);
  }
}
