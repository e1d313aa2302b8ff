import { fastPath, type Hot, toTupleTemplate } from '../../codegen/fast-paths.js';
import { openPositional } from '../../protocol/open.js';
import type { NoPositions, Positional, ValueOf } from '../../protocol/types/kinds.js';
import type { ListOf } from '../../protocol/types/slots.js';
import { Adapted } from '../../protocol/views/adapted.js';
import { valuesOf } from '../../protocol/views/stored.js';
import type { List, PlainList } from '../../type-kit/lists.js';

/** The result of {@link toTuple}. @category Result types */
export type ToTuple<Seq> = Seq extends List
  ? unknown extends Seq
    ? unknown[]
    : PlainList<Seq>
  : ListOf<Seq> extends infer Items extends List
    ? { -readonly [Position in keyof Items]: ValueOf<Items[Position]> }
    : never;

/**
 * The elements, in a new array.
 * @example
 * ```ts
 * toTuple(structOf({ name: 'Ada', age: 36 }, 'age', 'name')); // => [36, 'Ada'] as [number, string]
 * ```
 * @category Convert
 */
export function toTuple<Seq extends Positional>(sequence: Seq | NoPositions): ToTuple<Seq>;
export function toTuple(sequence: unknown): unknown {
  if (sequence instanceof Adapted) {
    const run = (sequence as Hot).$toTuple;
    if (run !== undefined) return run((sequence as Hot).$source);
  }
  return toTuplePlain.call(undefined, sequence);
}

function toTuplePlain(sequence: unknown): unknown {
  const view = openPositional('toTuple', sequence);
  return fastPath(view, '$toTuple', toTupleTemplate)?.((view as Hot).$source) ?? valuesOf(view);
}
