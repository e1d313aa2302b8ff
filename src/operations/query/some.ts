import { predicateOf, type Test, type TestArgument } from '../../callbacks/predicate.js';
import { storageOf } from '../../protocol/classify.js';
import { each } from '../../protocol/loops.js';
import type { Sequence, SequenceArgument } from '../../protocol/types/kinds.js';
import { isAbsent } from '../../protocol/view.js';
import { equalValues } from '../../equality/equal-values.js';
import { strictly } from '../../equality/hashing.js';

/**
 * Whether any element passes a {@link Test}. It stops at the first.
 * @example
 * ```ts
 * some([1, 'a'], 'string'); // => true
 * ```
 * @category Query
 */
export function some<Seq extends Sequence, Given extends Test<Seq>>(
  sequence: SequenceArgument<Seq>,
  test: TestArgument<Given>,
): boolean;
export function some(sequence: unknown, test: unknown): boolean {
  return !isAbsent(each(sequence, storageOf('some', sequence), predicateOf('some', test), true));
}

/**
 * Whether all elements pass a {@link Test}. True if there are none.
 * @example
 * ```ts
 * every({ name: 'Ada', city: '' }, (text) => text !== ''); // => false
 * ```
 * @category Query
 */
export function every<Seq extends Sequence, Given extends Test<Seq>>(
  sequence: SequenceArgument<Seq>,
  test: TestArgument<Given>,
): boolean;
export function every(sequence: unknown, test: unknown): boolean {
  return isAbsent(each(sequence, storageOf('every', sequence), predicateOf('every', test), false));
}

/**
 * Whether no element passes a {@link Test}.
 * @example
 * ```ts
 * none([1, 'a'], Date); // => true
 * ```
 * @category More from Boost.Fusion
 */
export function none<Seq extends Sequence, Given extends Test<Seq>>(
  sequence: SequenceArgument<Seq>,
  test: TestArgument<Given>,
): boolean;
export function none(sequence: unknown, test: unknown): boolean {
  return isAbsent(each(sequence, storageOf('none', sequence), predicateOf('none', test), true));
}

/**
 * Whether any element is {@link equal} to a value.
 * @example
 * ```ts
 * includes([1, [2, 'b']], [2, 'b']); // => true
 * ```
 * @category Query
 */
export function includes<Seq extends Sequence>(sequence: SequenceArgument<Seq>, value: unknown): boolean;
export function includes(sequence: unknown, wanted: unknown): boolean {
  const matches = (value: unknown): boolean => equalValues('includes', value, wanted, strictly);
  return !isAbsent(each(sequence, storageOf('includes', sequence), matches, true));
}
