import { classify, storageOf } from '../../protocol/classify.js';
import { collect } from '../../protocol/loops.js';
import { viewOf } from '../../protocol/open.js';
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
import { enter, type Walk } from '../../protocol/walk/depth.js';
import { shownPath, typeError } from '../../support/errors.js';
import { indexOfKey } from '../../support/key-index.js';
import { owns, type Properties } from '../../support/properties.js';
import type { Callable, KeyName, Known, Or, Primitive } from '../../type-kit/basics.js';
import type { Check, Shown } from '../../type-kit/check.js';
import { isReader, type Issue, readOne } from './field-readers.js';
import type { ReadBy } from './parse.js';

/** The part of the Standard Schema interface that is used here. */
interface Schema<Output = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly output: Output } | undefined;
  };
}

/** The shapes that give an inline reader its parameter's type, and keep array literals tuples. */
type Reader =
  ((text: string) => unknown) | Schema | [] | readonly Reader[] | { readonly [key: string]: Reader };

/**
 * The result of {@link readFields}, given the types of the readers and of the defaults.
 *
 * @category Text
 */
export type ReadFields<Readers, Defaults = undefined> = [Readers, Defaults] extends [infer Each, unknown]
  ? Each extends unknown
    ? Copy<Each, Fields<Slots<Each>, Defaults>>
    : never
  : never;
type Fields<Items, Defaults> = { [Position in keyof Items]: FieldOf<Items[Position], Defaults, Position> };
type FieldOf<Item, Defaults, Position> = Item extends Slot
  ? [Item[0], unknown extends Item[1] ? unknown : ValueBy<Item[1], DefaultFor<Defaults, Item, Position>>]
  : never;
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
type ValueBy<Given, Default> =
  Given extends Schema<infer Output>
    ? OrDefault<Known<Output>, Default>
    : Given extends Callable | undefined
      ? OrDefault<ReadBy<Given>, Default>
      : KindOf<Given> extends 'unknown'
        ? unknown
        : ReadFields<Given, Or<Known<Default> & object, {}>>;
type OrDefault<Value, Default> = [Value] extends [unknown] ? Value | Exclude<Known<Default>, Value> : never;

type ReadersProblem<Given, Depth extends 0[] = []> = unknown extends Given
  ? never
  : Given extends ((text: string) => unknown) | Schema | undefined
    ? never
    : Given extends Callable | Primitive
      ? 'Each reader must be a function from text, such as Number, a Standard Schema, or a sequence of readers.'
      : Depth['length'] extends 8
        ? never
        : ReadersProblem<Value<Given>, [...Depth, 0]>;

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
 * Schema. A missing text, or an empty one for any reader but `String`, takes its default.
 *
 * All failures come in one `RangeError`, whose `issues` is a list of `{ path, message }`. No message repeats a text.
 *
 * @example
 * ```ts
 * const query = new URLSearchParams('page=2&all=Yes');
 * readFields(query, { page: Number, all: Boolean, tag: String }, { tag: undefined }); // => { page: 2, all: true, tag: undefined } as { page: number; all: boolean; tag: string | undefined }
 * readFields({ page: '1,5' }, { page: Number }); // throws: readFields: 'page': expected a number
 * ```
 * @category Text
 */
export function readFields<
  Readers extends Sequence | readonly Reader[] | { readonly [key: string]: Reader },
  const Defaults extends Sequence | MutableLiteral | undefined = undefined,
>(
  texts: object,
  readers: SequenceArgument<Readers> & Check<ReadersProblem<Value<Readers>>>,
  defaults?: Defaults & Check<DefaultsProblem<Readers, Defaults>>,
): ReadFields<Readers, Defaults>;
export function readFields(texts: unknown, readers: unknown, defaults: unknown = {}): unknown {
  if (!hasGet(texts)) storageOf('readFields', texts);
  storageOf('readFields', defaults);
  const reading: Reading = { operation: 'readFields', depth: 0, issues: [] };
  const result = readAll(reading, [], texts, readers, defaults);
  const { issues } = reading;
  if (!issues.length) return result;
  const listed = issues.map(({ path, message }) => `${shownPath(path)}: ${message}`).join('; ');
  throw Object.assign(new RangeError(`readFields: ${listed}`), { issues });
}

interface Reading extends Walk {
  readonly issues: Issue[];
}

function hasGet(texts: unknown): texts is { get(key: PropertyKey): unknown } {
  return typeof texts === 'object' && !!texts && 'get' in texts && typeof texts.get === 'function';
}

/** The partner of a reader among texts or defaults, or `absent`. As in `parse`, a record of readers can take a row. */
function partnerOf(values: unknown, key: PropertyKey, index: number): unknown {
  const storage = classify(values);
  if (!storage) return absent;
  if (storage === 'record') return owns(values as object, key) ? (values as Properties)[key] : absent;
  const view = viewOf(values, storage);
  const place = view.$keys && typeof key !== 'number' ? indexOfKey(view.$keys, key) : index;
  return place >= 0 && place < view.$size ? view.$get(place) : absent;
}

function readAll(
  reading: Reading,
  path: PropertyKey[],
  texts: unknown,
  readers: unknown,
  defaults: unknown,
): object {
  enter(reading);
  let index = 0;
  const result = collect(readers, storageOf('readFields', readers), (reader, key) => {
    const found = hasGet(texts) ? texts.get(key) : partnerOf(texts, key, index);
    const text = found === absent ? undefined : (found ?? undefined);
    const fallback = partnerOf(defaults, key, index++);
    const here = [...path, key];
    if (isReader(reader))
      return readOne(reader, text, fallback, here, reading.issues, () => lookalike(texts, key));
    if (!classify(reader))
      typeError('readFields', `the reader for ${shownPath(here)} is not a function or a schema`);
    if (text !== undefined && !hasGet(text) && !classify(text))
      reading.issues.push({ path: here, message: 'expected a group of texts' });
    return readAll(reading, here, text, reader, fallback);
  });
  reading.depth--;
  return result;
}

/** A hint for a missing text, if a header was saved with a byte-order mark or typed differently. */
function lookalike(texts: unknown, key: PropertyKey): string {
  const plain = (name: unknown): string => String(name).trim().toLowerCase();
  const listing = (texts as Partial<Map<unknown, unknown>> | undefined)?.keys;
  const names = hasGet(texts) ? [...(listing?.call(texts) ?? [])] : Object.keys(texts ?? {});
  return names.some((name) => name !== String(key) && plain(name) === plain(key))
    ? ', though a key differs from it only in letter case, blanks or a byte-order mark'
    : '';
}
