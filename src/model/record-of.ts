import type { Building, CollectionOf, NeedsModel } from '../adapters/building.js';
import { records } from '../engine/containers.js';
import { refill } from '../engine/refill.js';
import { classify } from '../protocol/classify.js';
import { absent } from '../protocol/view.js';
import type { Collection, Row } from '../protocol/views/nesting.js';
import { setProperty } from '../protocol/views/stored.js';
import { owns, type Properties } from '../support/properties.js';
import { builderOf } from './engine/builder.js';
import { collectionBuilder, notHeld } from './engine/collections.js';
import { writeKeyed } from './engine/keyed.js';
import type { Built, Plain } from './plain.js';

/** The result of {@link recordOf}. @category Result types */
export interface RecordOf<Child> extends CollectionOf<Child, object, 'record'> {
  readonly '~source': Record<string, Built<Child>>;
  readonly '~plain': Record<string, Plain<Child>>;
}

/**
 * For `nested`: a dictionary of children. `patch` merges its keys, and any other write replaces them. Keys are data, so
 * `__proto__` is one like any other.
 * @param child A model, variants, a codec, another collection or a {@link lazy} one.
 * @example
 * ```ts
 * const Time = codec((date: Date) => date.getTime(), (time: number) => new Date(time));
 * const visits: { last: Record<string, Date> } = { last: { ada: new Date(5) } };
 * toPlain(structOf(visits, nested('last', recordOf(Time)))); // => { last: { ada: 5 } }
 * ```
 * @category Models
 */
export function recordOf<Child extends Building>(child: Child | NeedsModel): RecordOf<Child>;
export function recordOf(child: unknown): unknown {
  return { $nesting: collectionBuilder(builderOf('recordOf', child), dictionaries, writeKeyed) };
}

const recordIn = (held: object): Properties =>
  classify(held) === 'record' ? (held as Properties) : notHeld('recordOf', 'a record', held);

const dictionaries: Collection<Row> = {
  hasRows: true,
  entries: (held) => Object.entries(recordIn(held)),
  create: (rows, like) => records.create(rows, like),
  refill,
  get: (held, key) => (owns(recordIn(held), key) ? (held as Properties)[key] : absent),
  put: setProperty,
};
