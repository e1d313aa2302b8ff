// The function of an `extend` returns a new list of fields for each record. The types in those lists vary without end,
// as `bytes(head.length)` does, but the lists of keys are few. Such a list of keys is a shape. What depends on the keys
// alone, generated code included, is worked out once for each shape, and the codecs are passed as arguments.

import type { Codec, Output, LayoutRules } from '../codec/codec.js';
import { isNullish, type Properties } from '../../support/properties.js';
import { inside, Refusal } from '../../support/refusal.js';
import { refuseDeclaration, refuse, within } from '../codec/refusal.js';
import { pairsOf, Type } from '../codec/type.js';
import { warmUpCounter } from '../generation/warm-up.js';
import { generateTail, type Progress, type Tail } from '../generation/tail.js';
import { Fields } from './fields.js';

/** Keys may come from the data, so one `extend` caches at most this many shapes, each of at most `maxKeys` members. */
const maxShapes = 128;
const maxKeys = 256;

/** A placeholder that equals no type in any list. */
const noType = {};

/** Whether a member is reserved, a bit-field, or both. Generated code depends on that, so it is part of a shape. */
const roleOf = ({ reserved, bits }: Codec): number => (reserved ? 1 : 0) + (bits ? 2 : 0);

const dropped =
  'would be lost, since extend() lists no such field for this record; leave it out, or correct the fields that choose the list';

/** The codec of the member `key`. It does without `within`, whose closure would be made for each record. */
function codecAt(key: string, type: Type, rules: LayoutRules): Codec {
  try {
    return type.under(rules);
  } catch (error) {
    throw inside(key, error);
  }
}

/** The keys of a record so far: those of `head`, and then those of one tail. As a `Tail`, it runs the plain loops. */
export class Shape implements Tail {
  readonly fields: Fields;
  /** Every key of the record so far. `valueKeys` leaves out the reserved members. */
  readonly allKeys: readonly string[];
  readonly valueKeys: readonly string[];
  /** The codecs of the last list that matched, and in `#types` their types. Most are the same in the next list. */
  readonly codecs: Codec[];
  readonly #types: unknown[];
  readonly #roles: readonly number[];
  readonly #valueFields: Fields;
  #valueKeySet: ReadonlySet<string> | undefined;
  readonly #isHot: () => boolean;
  /** The generated `Tail`, which is used in place of this object once the shape is hot. */
  generated: Tail | undefined;

  constructor(
    readonly head: Shape | undefined,
    keys: readonly string[],
    codecs: readonly Codec[],
    pack: number,
    readonly isCached: boolean,
  ) {
    this.fields = new Fields(keys, pack);
    this.codecs = [...codecs];
    this.#types = keys.map(() => noType);
    this.#roles = codecs.map(roleOf);
    this.allKeys = [...(head?.allKeys ?? []), ...keys];
    this.valueKeys = [...(head?.valueKeys ?? []), ...keys.filter((_, index) => !codecs[index].reserved)];
    this.#valueFields = new Fields(this.valueKeys, pack);
    this.#isHot = warmUpCounter(!isCached);
  }

  /** Whether a list of fields is well formed and has this shape. If so, `codecs` now holds the codecs of that list. */
  matches(list: readonly unknown[], rules: LayoutRules): boolean {
    const { keys } = this.fields;
    if (list.length !== keys.length) return false;
    for (let index = 0; index < keys.length; index++) {
      const pair = list[index];
      if (!Array.isArray(pair) || pair[0] !== keys[index]) return false;
      const type: unknown = pair[1];
      if (type === this.#types[index]) continue;
      if (!(type instanceof Type)) return false;
      const codec = codecAt(keys[index], type, rules);
      if ((type.memberOnly ? roleOf(codec) : 0) !== this.#roles[index]) return false;
      this.#types[index] = type;
      this.codecs[index] = codec;
    }
    return true;
  }

  /** A new object with just those properties of `value` that a record of this shape has. */
  copy(value: Properties): Properties {
    return this.#valueFields.copy(value);
  }

  /**
   * Refuses a key of `value` that a record of this shape would drop, unless it holds `undefined`. Gives whether `value`
   * lists exactly the keys of such a record.
   */
  checkKeys(value: Properties): boolean {
    const { valueKeys } = this;
    let count = 0;
    let isExact = true;
    for (const key in value) {
      if (key === valueKeys[count++] || (this.#valueKeySet ??= new Set(valueKeys)).has(key)) continue;
      isExact = false;
      // What every object inherits is no data of this one.
      if (value[key] !== undefined && value[key] !== (Object.prototype as Properties)[key])
        throw inside(key, new Refusal(RangeError, dropped));
    }
    return isExact && count === valueKeys.length;
  }

  #warm(): void {
    if (!this.generated && this.#isHot())
      this.generated = generateTail(
        this.head?.valueKeys ?? [],
        this.fields.keys,
        this.codecs,
        this.fields.pack,
      );
  }

  read(
    codecs: readonly Codec[],
    bytes: Uint8Array,
    at: number,
    progress: Progress,
    head: Properties,
  ): Properties {
    this.#warm();
    const value = this.head?.copy(head) ?? {};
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

/** The state of one record that is being read or written: its shape so far, and the codecs of its latest tail. */
export interface RecordState extends Progress {
  shape: Shape;
  codecs: readonly Codec[];
}

/** The shapes that one `extend` has met. */
export class Shapes {
  readonly #known: Shape[] = [];

  constructor(readonly rules: LayoutRules) {}

  /**
   * Takes the list that the user's function returned, and gives the `Tail` that reads and writes those members. It also
   * sets `state.shape` and `state.codecs`. The codecs are valid until the next call.
   */
  resolve(list: unknown, state: RecordState): Tail {
    const shape = this.#find(state.shape, list) ?? this.#add(state.shape, list);
    const { generated, codecs } = shape;
    state.shape = shape;
    // A member may hold a record of this same shape, and matching that record overwrites `shape.codecs`. So the plain
    // loops get a copy. Generated code needs none, since it loads all its codecs into variables first.
    state.codecs = generated ? codecs : codecs.slice();
    return generated ?? shape;
  }

  #find(head: Shape, list: unknown): Shape | undefined {
    if (!Array.isArray(list)) return undefined;
    const known = this.#known;
    for (let index = 0; index < known.length; index++)
      if (known[index].head === head && known[index].matches(list, this.rules)) return known[index];
    return undefined;
  }

  #add(head: Shape, list: unknown): Shape {
    expectNoGap(list);
    const fields = pairsOf(list);
    const keys = fields.map(([key]) => key);
    const codecs = fields.map(([key, type]) => codecAt(key, type, this.rules));
    const isCached = head.isCached && this.#known.length < maxShapes && keys.length <= maxKeys;
    const shape = new Shape(head, keys, codecs, this.rules.pack, isCached);
    const repeated =
      new Set(shape.allKeys).size < shape.allKeys.length && keys.find((key) => head.allKeys.includes(key));
    if (typeof repeated === 'string')
      within(repeated, () => refuseDeclaration('the name is listed twice: the head has it too'));
    if (isCached) this.#known.push(shape);
    return shape;
  }
}

/**
 * A function may look up a list, a field or a type by a value from the data, as in `types[head.kind]`. Where that finds
 * nothing, the data is at fault and not the declaration, so the error is a `RangeError`.
 */
function expectNoGap(list: unknown): void {
  if (isNullish(list)) refuse('extend: the function gave no list of fields for this record');
  if (!Array.isArray(list)) return;
  list.forEach((pair: unknown, index) => {
    if (isNullish(pair)) refuse(`extend: the function gave no field at entry ${index} for this record`);
    if (Array.isArray(pair) && typeof pair[0] === 'string' && isNullish(pair[1]))
      within(pair[0], () => refuse('extend: the function gave no type for this record'));
  });
}
