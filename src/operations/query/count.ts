import { predicateOf, type Test, type TestArgument } from '../../callbacks/predicate.js';
import { storageOf } from '../../protocol/classify.js';
import { each } from '../../protocol/loops.js';
import type { Sequence, SequenceArgument } from '../../protocol/types/kinds.js';
import type { Size } from '../access/size.js';
import type { Filter } from '../reshape/filter.js';

/** The result of {@link count}. @category Result types */
export type Count<Seq, Given> = [Seq, Given] extends [unknown, unknown] ? Size<Filter<Seq, Given>> : never;

/**
 * How many elements pass a {@link Test}.
 * @example
 * ```ts
 * count([1, 'a', 2], 'number'); // => 2 as 2
 * ```
 * @category Query
 */
export function count<Seq extends Sequence, Given extends Test<Seq>>(
  sequence: SequenceArgument<Seq>,
  test: TestArgument<Given>,
): Count<Seq, Given>;
export function count(sequence: unknown, test: unknown): number {
  const storage = storageOf('count', sequence);
  const passes = predicateOf('count', test);
  let passed = 0;
  each(sequence, storage, (value, key) => passes(value, key) && passed++);
  return passed;
}
