import { collectItems, collectProperties } from '../../protocol/loops.js';
import type { IsBare, Sequence } from '../../protocol/types/kinds.js';
import type { Key, Value } from '../../protocol/types/slots.js';
import type { Properties } from '../../support/properties.js';
import { expectFunction } from '../../support/visitor.js';
import type { Or } from '../../type-kit/basics.js';
import type { Check, Shown } from '../../type-kit/check.js';
import type { List } from '../../type-kit/lists.js';
import type { Unless, Until } from '../../type-kit/until.js';
import { expectSource, type SourceProblem } from './by-keyof.js';

/**
 * What the callback gets as a key: a string from a record, an index from an array. While the array's type is a
 * parameter, `number` alone would let the callback return what suits any one element of the constraint.
 */
type Passed<Source, Whole = Source> = Source extends List
  ? Until<Whole, string | number, Key<Source>>
  : string;

type Problem<Source, Result> = unknown extends Result
  ? 'Declare the type of the result, or use transform(), which works it out.'
  : unknown extends Source
    ? never
    : IsBare<Source> extends true
      ? 'The type `object` names no keys. Give the source a type parameter, or use transform().'
      : Or<SourceProblem<Source>, KeyProblem<Source, keyof Source, keyof Result>>;

/** A key that would be skipped, or for which the callback would run without having been checked. */
type KeyProblem<Source, Common, Declared> = Source extends List
  ? Unchecked<Key<Source>, number, Declared>
  : string extends keyof Source
    ? Unchecked<string, Common, Declared>
    : keyof Source extends string
      ? Unchecked<keyof Source, Common, Declared>
      : 'A number key is a string at run time, and a symbol key is skipped. Use transform(), which types them so.';
type Unchecked<Name, Common, Declared> = Name extends Common
  ? Name extends Declared
    ? never
    : `The declared result has no ${Shown<Name, 'key ', 'index signature'>}. Add it there, or use transform().`
  : `Only some members of this union have ${Shown<Name, 'the key ', 'an index signature'>}. Narrow it first, or use transform().`;

/** With one type parameter for all the keys, the compiler relates the source's value to the result's, key by key. */
type Mapper<Source, Result> = <Name extends keyof Source & keyof Result & Passed<Source>>(
  value: Source[Name],
  key: Name,
) => Result[Name];

/** The callback's parameters keep their types, so that the problem is the only error. */
type Refusal<Source, Problem> = ((value: Value<Source>, key: Key<Source>) => unknown) & Check<Problem>;

/**
 * Always `never`, but the compiler infers `Result` through it from the type that is declared for the call's result.
 * `Zero` is always `0`. It is a type parameter so that the condition is still open while the compiler infers.
 */
type Expecting<Result, Zero> =
  0 extends NoInfer<Zero> ? never : Result | PromiseLike<Result> | Promise<Result> | null | undefined;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- an interface fits an index signature only of `any`
type WithKeysOf<Result> = { [Name in keyof Result]: any };

/**
 * A new record or array with a function applied to each value, for use inside a generic function. The result has the
 * type that is declared for it, and the callback is checked against that type for every key. Where no type is declared,
 * or the source's type is known, use {@link transform}.
 * @param fn Gets each value and its key, which indexes any type that is mapped from the same one. An array's keys are
 *   numbers, and symbols are skipped.
 * @example
 * ```ts
 * type Lists<Values> = { [Name in keyof Values]: Values[Name][] };
 * const toLists = <Values extends object>(values: Values): Lists<Values> => mapValues(values, (value) => [value]);
 *
 * toLists({ id: 1, tag: 'a' }).id; // => [1] as number[]
 * ```
 * @category Generic functions
 */
export function mapValues<Source extends Sequence, Result = unknown, Zero = 0>(
  source: Source & NoInfer<WithKeysOf<Result>>,
  fn: NoInfer<
    Unless<
      [Problem<Source, Result>] extends [never] ? false : true,
      Mapper<Source, Result>,
      Refusal<Source, Problem<Source, Result>>
    >
  >,
): NoInfer<{ [Name in keyof Source]: Result[Name & keyof Result] }> | Expecting<Result, Zero>;
export function mapValues(source: unknown, fn: unknown): unknown {
  expectSource('mapValues', source);
  expectFunction('mapValues', fn);
  return Array.isArray(source) ? collectItems(source, fn) : collectProperties(source as Properties, fn);
}
