// What `mapValues`, `keysOf` and `isKeyOf` share. They go by `keyof`, which describes the elements of a record or an
// array, but not those of a struct or a view.

import { isRecordOrArray } from '../../protocol/classify.js';
import type { Described, SequenceProblem, TypedArray } from '../../protocol/types/kinds.js';
import { described, typeError } from '../../support/errors.js';
import type { Check } from '../../type-kit/check.js';

export type SourceProblem<Source, Advice = Convert> = unknown extends Source
  ? never
  : Source extends Described | TypedArray
    ? Advice
    : SequenceProblem<Source>;
type Convert =
  'This takes a record or an array. Convert a struct with toObject(), and a view or typed array with toTuple().';

/** A parameter that takes a record or an array, and refuses anything else with advice. */
export type SourceArgument<Source> = Source & Check<SourceProblem<Source>>;

/** Refuses what is neither a record nor an array. Inside a generic function the compiler cannot. */
export function expectSource(operation: string, source: unknown): void {
  if (!isRecordOrArray(source))
    typeError(operation, `${described(source)} is not a record or an array; see toObject() and toTuple()`);
}
