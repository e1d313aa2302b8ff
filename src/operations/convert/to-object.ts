import { type Hot, lane, ownedLane, toObjectTemplate } from '../../codegen/lanes.js';
import type { KeyedArgument, KindOf, Sequence } from '../../protocol/kinds.js';
import { openKeyed } from '../../protocol/open.js';
import type { Values } from '../../protocol/results.js';
import type { ByKey, Slots } from '../../protocol/slots.js';
import { Stored } from '../../protocol/stored.js';
import { objectOf, valuesOf, View } from '../../protocol/view.js';

/**
 * The result of {@link toObject}.
 *
 * @category Convert
 */
export type ToObject<Seq> = Seq extends unknown
  ? Values<KindOf<Seq> extends 'struct' ? ByKey<Seq> : Slots<Seq>>
  : never;

/**
 * The elements under their keys, in a new plain object.
 *
 * @example
 * ```ts
 * const url = new URL('https://example.com/a');
 * toObject(structOf(url, 'host', 'pathname')); // => { host: 'example.com', pathname: '/a' } as { host: string; pathname: string }
 * ```
 * @category Convert
 */
export function toObject<Seq extends Sequence>(sequence: KeyedArgument<Seq>): ToObject<Seq>;
export function toObject(sequence: unknown): unknown {
  if (sequence instanceof View) {
    const run = sequence instanceof Stored ? ownedLane(sequence) : (sequence as Hot).$toObject;
    if (run !== undefined) return run((sequence as Hot).$source);
  }
  return toObjectPlain.call(undefined, sequence);
}

function toObjectPlain(sequence: unknown): unknown {
  const view = openKeyed('toObject', sequence);
  return (
    lane(view, '$toObject', toObjectTemplate)?.((view as Hot).$source) ?? objectOf(view.$keys, valuesOf(view))
  );
}
