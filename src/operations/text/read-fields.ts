import { classify, storageOf } from '../../protocol/classify.js';
import { collect } from '../../protocol/loops.js';
import type { Partner } from '../../protocol/pairing.js';
import type {
  KindOf,
  MutableLiteral,
  Sequence,
  SequenceArgument,
  Slot,
  ValueOf,
} from '../../protocol/types/kinds.js';
import type { Copy } from '../../protocol/types/results.js';
import type { LiteralKeys, Slots, Value } from '../../protocol/types/slots.js';
import { absent } from '../../protocol/view.js';
import { enter, leave, type Walk } from '../../protocol/walk/depth.js';
import { placeError, shownPath, typeError } from '../../support/errors.js';
import type { Callable, KeyName, Known, Or, Primitive } from '../../type-kit/basics.js';
import type { Check, Shown } from '../../type-kit/check.js';
import { type Field, isReader, type Issue, readRepeated, readSingle, type Schema } from './field-readers.js';
import type { ReadBy } from './parse.js';
import { readUsual } from './readers.js';
import { isRepeated, type Repeated } from './repeated.js';
import { finderIn, isLookup, lookalikesIn, textsIn } from './text-sources.js';

/**
 * Part of the constraint on the readers, there only to guide inference. The function type gives an inline arrow its
 * `text` parameter, and `[]` makes the compiler infer array literals as tuples.
 */
type Reader =
  | ((text: string) => unknown)
  | Schema
  | Repeated
  | []
  | readonly Reader[]
  | { readonly [key: string]: Reader };

/** The result of {@link readFields}, given the types of the readers and of the defaults. @category Result types */
export type ReadFields<Readers, Defaults = undefined> = [Readers, Defaults] extends [infer Each, unknown]
  ? Each extends unknown
    ? Copy<Each, Fields<Slots<Each>, Defaults>>
    : never
  : never;
type Fields<Items, Defaults> = { [Position in keyof Items]: FieldOf<Items[Position], Defaults, Position> };
type FieldOf<Item, Defaults, Position> = Item extends Slot
  ? [Item[0], unknown extends Item[1] ? unknown : ValueBy<Item[1], DefaultFor<Defaults, Item, Position>>]
  : never;
/**
 * The type of the default that goes with one reader, or `never` if there is none. It is found by key or by position, as
 * `finderIn` finds it at run time.
 */
type DefaultFor<Defaults, Item extends Slot, Position> = Defaults extends undefined
  ? never
  : KindOf<Defaults> extends 'unknown'
    ? unknown
    : ValueOf<
        KindOf<Defaults> extends 'tuple'
          ? Partner<Defaults, false, Item, Position>
          : Item[0] extends number
            ? Partner<Defaults, KindOf<Defaults> extends 'struct' ? false : true, Item, Position>
            : Partner<Defaults, true, Item, Position>
      >;
/** What one reader gives: a schema, a function, `repeated`, or else a nested group of readers, tried in that order. */
type ValueBy<Given, Default> =
  Given extends Schema<infer Output>
    ? OrDefault<Known<Output>, Default>
    : Given extends Callable | undefined
      ? OrDefault<ReadBy<Given>, Default>
      : Given extends Repeated<infer Each>
        ? OrDefault<(unknown extends Each ? unknown : ValueBy<Each, never>)[], Default>
        : KindOf<Given> extends 'unknown'
          ? unknown
          : ReadFields<Given, Or<Known<Default> & object, {}>>;
/** Adds the default's type, but not where `Value` covers it: `number`, and not `number | 80`. */
type OrDefault<Value, Default> = [Value] extends [unknown] ? Value | Exclude<Known<Default>, Value> : never;

/** The compile error for anything among the readers that is no reader, or `never`. It looks eight levels deep. */
type ReadersProblem<Given, Depth extends 0[] = []> = unknown extends Given
  ? never
  : Given extends ((text: string) => unknown) | Schema | Repeated | undefined
    ? never
    : Given extends Callable | Primitive
      ? 'Each reader must be a function from text, such as Number, a Standard Schema, or a sequence of readers.'
      : Depth['length'] extends 8
        ? never
        : ReadersProblem<Value<Given>, [...Depth, 0]>;

type UnkeyedProblem<Readers> = Readers extends Repeated
  ? 'repeated() reads the texts under one key. Put it in a record of readers: { tag: repeated(String) }.'
  : never;

/** The compile error for a default whose key has no reader, or `never`. */
type DefaultsProblem<Readers, Defaults> =
  KindOf<Readers | Defaults> extends 'record'
    ? Stray<Exclude<LiteralKeys<KeyName<keyof Defaults>>, KeyName<keyof Readers>>>
    : never;
type Stray<Name> = Name extends unknown
  ? `There is no reader for the default ${Shown<Name>}. Check its spelling.`
  : never;

/**
 * Typed values from texts that are already split: a record such as `process.env`, a row of cells, or anything with
 * `get(key)`. The result has the kind and keys of `readers`. A reader is as in {@link parse}, or a synchronous Standard
 * Schema, or {@link repeated} for a key that may come more than once.
 * @param defaults Values for the texts that are missing, or that are empty and have any reader but `String`. A default
 *   does not hide a key that differs only in letter case, blanks or a byte-order mark.
 * @throws One `RangeError` for all bad texts, whose `issues` is a list of `{ path, message }`, and whose `path` is that
 *   of the first. No message repeats a text. A `TypeError` if a schema gives a promise.
 * @example
 * ```ts
 * const query = new URLSearchParams('page=2&all=Yes');
 * readFields(query, { page: Number, all: Boolean }); // => { page: 2, all: true } as { page: number; all: boolean }
 * readFields(query, { tag: String }, { tag: undefined }).tag; // => undefined as string | undefined
 * readFields({ page: '1,5' }, { page: Number }); // throws: readFields: 'page': expected a number
 * ```
 * @category Text
 */
export function readFields<
  Readers extends Sequence | readonly Reader[] | { readonly [key: string]: Reader },
  const Defaults extends Sequence | MutableLiteral | undefined = undefined,
>(
  texts: object,
  readers: SequenceArgument<Readers> & Check<ReadersProblem<Value<Readers>> | UnkeyedProblem<Readers>>,
  defaults?: Defaults & Check<DefaultsProblem<Readers, Defaults>>,
): ReadFields<Readers, Defaults>;
export function readFields(texts: unknown, readers: unknown, defaults?: unknown): unknown {
  if (!isLookup(texts)) storageOf('readFields', texts);
  if (isRepeated(readers))
    typeError('readFields', 'repeated() reads the texts under one key, as in { tag: repeated(String) }');
  if (defaults !== undefined) storageOf('readFields', defaults);
  const reading: Reading = { operation: 'readFields', depth: 0, issues: [] };
  const result = readAll(reading, [], texts, readers, defaults);
  const { issues } = reading;
  if (!issues.length) return result;
  const listed = issues.map(({ path, message }) => `${shownPath(path)}: ${message}`).join('; ');
  throw Object.assign(new RangeError(`readFields: ${listed}`), { issues, path: issues[0].path });
}

interface Reading extends Walk {
  readonly issues: Issue[];
}

/**
 * Reads one group of texts. A bad text is added to `reading.issues` and the rest are still read, so that one error
 * lists all.
 */
function readAll(
  reading: Reading,
  path: PropertyKey[],
  texts: unknown,
  readers: unknown,
  defaults: unknown,
): object {
  enter(reading, readers);
  const textsAt = textsIn(texts);
  const defaultAt = finderIn(defaults);
  // One `field` serves the whole group, and stands for the key that is being read.
  let key: PropertyKey;
  let index = -1;
  let lookalikes: ((key: string) => string[]) | undefined;
  /** For a field with no text: adds an issue, and gives `true`, if the text seems to stand under a mistyped key. */
  const isMistyped = (): boolean => {
    // A key that has a reader of its own is no mistake.
    const isStray = (name: string): boolean =>
      finderIn(readers)(name, -1) === absent &&
      textsAt(name, -1).some((text) => typeof text !== 'string' || text.trim());
    const found = typeof key === 'string' && (lookalikes ??= lookalikesIn(texts))(key).some(isStray);
    if (found)
      field.fail('is missing, though a key differs from it only in letter case, blanks or a byte-order mark');
    return found;
  };
  const field: Field = {
    path: () => [...path, key],
    fallback: () => (isMistyped() ? undefined : defaultAt(key, index)),
    fail: (message, inside = []) => void reading.issues.push({ path: [...path, key, ...inside], message }),
  };
  const result = collect(readers, storageOf('readFields', readers), (reader, readerKey) => {
    const values = textsAt((key = readerKey), ++index);
    const usual = values.length === 1 ? readUsual(reader, values[0]) : undefined;
    if (usual !== undefined) return usual;
    if (isReader(reader)) return readSingle(reader, values, field);
    if (isRepeated(reader)) return readRepeated(reader['~repeated'], values, field);
    if (!classify(reader))
      throw placeError(TypeError, 'readFields', field.path(), ': the reader is not a function or a schema');
    const [group] = values;
    if (group === undefined && isMistyped()) return undefined;
    if (group !== undefined && !isLookup(group) && !classify(group)) field.fail('expected a group of texts');
    return readAll(reading, field.path(), group, reader, defaultAt(key, index));
  });
  leave(reading);
  return result;
}
