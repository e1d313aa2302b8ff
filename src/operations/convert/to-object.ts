import { fastPath, type Hot, ownedFastPath, toObjectTemplate } from '../../codegen/fast-paths.js';
import { storageOfKeyed } from '../../protocol/classify.js';
import { collect } from '../../protocol/loops.js';
import type { KeyedArgument, KindOf, Sequence } from '../../protocol/types/kinds.js';
import type { Values } from '../../protocol/types/results.js';
import type { ByKey, Slots } from '../../protocol/types/slots.js';
import { Adapted } from '../../protocol/views/adapted.js';
import { held } from '../../protocol/views/handle.js';
import { Owned } from '../../protocol/views/owned.js';
import { valuesOf } from '../../protocol/views/stored.js';
import { objectOf } from '../../support/properties.js';

/** The result of {@link toObject}. @category Result types */
export type ToObject<Seq> = Seq extends unknown
  ? Values<KindOf<Seq> extends 'struct' ? ByKey<Seq> : Slots<Seq>>
  : never;

/**
 * The elements of a record or struct under their keys, in a new plain object. For a deep copy, use {@link toPlain}.
 * @example
 * ```ts
 * const url = new URL('https://example.com/a');
 * toObject(structOf(url, 'pathname')); // => { pathname: '/a' } as { pathname: string }
 * ```
 * @category Convert
 */
export function toObject<Seq extends Sequence>(sequence: KeyedArgument<Seq>): ToObject<Seq>;
export function toObject(sequence: unknown): unknown {
  if (sequence instanceof Adapted) {
    const run = (sequence as Hot).$toObject;
    if (run !== undefined) return run(sequence.$source);
  } else if (sequence instanceof Owned) {
    const run = ownedFastPath(sequence);
    if (run !== undefined) return run(sequence.$own[held]);
  }
  return toObjectPlain.call(undefined, sequence);
}

function toObjectPlain(sequence: unknown): unknown {
  const storage = storageOfKeyed('toObject', sequence);
  if (storage === 'record') return collect(sequence, storage, (value) => value);
  return (
    fastPath(storage, '$toObject', toObjectTemplate)?.((storage as Hot).$source) ??
    objectOf(storage.$keys, valuesOf(storage))
  );
}
