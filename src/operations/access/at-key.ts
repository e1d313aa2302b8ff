import { atKeyTemplate, type Hot, lane } from '../../codegen/lanes.js';
import type { KeyedArgument, KindOf, Sequence, ValueOf } from '../../protocol/kinds.js';
import { type KeyedView, openKeyed, unknownKey } from '../../protocol/open.js';
import type { KnownKey, SlotAtKey } from '../../protocol/slots.js';
import { nameOf, View } from '../../protocol/view.js';

/** Opens a sequence for work on one key. A record then shows that key or none, so its size does not matter. */
export function openAtKey(operation: string, sequence: unknown, key: PropertyKey): KeyedView {
  return openKeyed(operation, sequence, (record) =>
    typeof key !== 'symbol' && Object.prototype.propertyIsEnumerable.call(record, key) ? [nameOf(key)] : [],
  );
}

/**
 * The result of {@link atKey}.
 *
 * @category Access
 */
export type AtKey<Seq, Name> = [Seq, Name] extends [unknown, unknown] ? Found<Seq, Name> : never;
type Found<Seq, Name> = Seq extends unknown
  ? | ValueOf<SlotAtKey<Seq, Name>>
    | (KindOf<Seq> extends 'struct' ? never : null extends SlotAtKey<Seq, Name> ? undefined : never)
  : never;

/**
 * The element under a key. A key that a struct lacks is refused; one that a record lacks gives `undefined`.
 *
 * @example
 * ```ts
 * atKey({ id: 1, tag: 'a' }, 'tag'); // => 'a' as string
 * ```
 * @category Access
 */
export function atKey<Seq extends Sequence, const Name extends KnownKey<Seq>>(
  sequence: KeyedArgument<Seq>,
  key: Name,
): AtKey<Seq, Name>;
export function atKey(sequence: unknown, key: PropertyKey): unknown {
  if (sequence instanceof View) {
    const run = (sequence as Hot).$atKey;
    if (run !== undefined) return run((sequence as Hot).$source, key, atKeyPlain);
  }
  return atKeyPlain.call(undefined, sequence, key);
}

function atKeyPlain(sequence: unknown, key: PropertyKey): unknown {
  const view = openAtKey('atKey', sequence, key);
  lane(view, '$atKey', atKeyTemplate);
  const index = view.$keys.indexOf(nameOf(key));
  if (index >= 0) return view.$get(index);
  return view.$kind === 'struct' ? unknownKey('atKey', key) : undefined;
}

/**
 * The result of {@link hasKey}.
 *
 * @category Access
 */
export type HasKey<Seq, Name> = [Seq, Name] extends [unknown, unknown] ? Has<Seq, Name> : never;
// A record may have more keys than its type names, so only a struct is sure to lack one.
type Has<Seq, Name> = Seq extends unknown
  ? null extends SlotAtKey<Seq, Name>
    ? [SlotAtKey<Seq, Name>, KindOf<Seq>] extends [null, 'struct']
      ? false
      : boolean
    : true
  : never;

/**
 * Whether there is an element under a key.
 *
 * @example
 * ```ts
 * hasKey({ id: 1 }, 'id'); // => true as true
 * hasKey({ id: 1 }, 'toString'); // => false as boolean
 * ```
 * @category Access
 */
export function hasKey<Seq extends Sequence, const Name extends PropertyKey>(
  sequence: KeyedArgument<Seq>,
  key: Name,
): HasKey<Seq, Name>;
export function hasKey(sequence: unknown, key: PropertyKey): boolean {
  return openAtKey('hasKey', sequence, key).$keys.includes(nameOf(key));
}
