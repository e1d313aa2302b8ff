import { openPositional } from '../../protocol/open.js';
import type { MutableLiteral, NoPositions, Positional } from '../../protocol/types/kinds.js';
import { valuesOf } from '../../protocol/views/stored.js';
import { expectFunction } from '../../support/visitor.js';
import type { WriteCheck } from '../../type-kit/check.js';
import type { ToTuple } from '../convert/to-tuple.js';

type Spread = (...args: unknown[]) => unknown;

/** The result of {@link invoke}. @category Result types */
export type Invoke<Func> = Func extends (...args: never) => infer Result ? Result : never;

/**
 * Calls a function with the elements as its arguments.
 * @example
 * ```ts
 * invoke((times, text) => text.repeat(times), [2, 'ab']); // => 'abab' as string
 * ```
 * @category More from Boost.Fusion
 */
export function invoke<Seq extends Positional, Result>(
  fn: (...args: ToTuple<Seq>) => Result,
  sequence: Seq | NoPositions,
): Result;
export function invoke(fn: Spread, sequence: unknown): unknown {
  expectFunction('invoke', fn);
  return fn(...valuesOf(openPositional('invoke', sequence)));
}

/** The result of {@link fused}. @category Result types */
export type Fused<Parameters extends readonly unknown[], Result> = <
  const Seq extends Positional | (MutableLiteral & unknown[]),
>(
  sequence: Seq &
    WriteCheck<
      ToTuple<Seq> extends Readonly<Parameters>
        ? never
        : "The elements do not match the function's parameters. Convert or reorder them.",
      Readonly<Parameters>
    >,
) => Result;

/**
 * Turns a function of several arguments into a function of one sequence.
 * @example
 * ```ts
 * const repeat = fused((times: number, text: string) => text.repeat(times));
 * repeat([2, 'ab']); // => 'abab' as string
 * ```
 * @category More from Boost.Fusion
 */
export function fused<Parameters extends unknown[], Result>(
  fn: (...args: Parameters) => Result,
): Fused<Parameters, Result>;
export function fused(fn: Spread): unknown {
  expectFunction('fused', fn);
  return (sequence: unknown) => fn(...valuesOf(openPositional('fused', sequence)));
}

/** The result of {@link unfused}. @category Result types */
export type Unfused<Taken, Result> = (...args: ArgumentsFor<Taken>) => Result;
type ArgumentsFor<Taken> = [Taken] extends [readonly unknown[]]
  ? Taken
  : unknown[] extends Taken
    ? unknown[]
    : Extract<Taken, readonly unknown[]>;

/**
 * Turns a function of one tuple into a function of several arguments.
 * @example
 * ```ts
 * const label = unfused((row: [number, string]) => format(row));
 * label(1, 'a'); // => '(1 a)' as string
 * ```
 * @category More from Boost.Fusion
 */
export function unfused<Taken, Result>(fn: (sequence: Taken) => Result): Unfused<Taken, Result>;
export function unfused(fn: (sequence: unknown[]) => unknown): unknown {
  expectFunction('unfused', fn);
  return (...args: unknown[]) => fn(args);
}
