import type { CallbackProblem } from '../../callbacks/acceptance.js';
import type { ByCases } from '../../callbacks/returns.js';
import { fastPath, forEachTemplate, type Hot } from '../../codegen/fast-paths.js';
import { isPlainArray, storageOf } from '../../protocol/classify.js';
import { each, eachItem } from '../../protocol/loops.js';
import type { Sequence, SequenceArgument, Slot } from '../../protocol/types/kinds.js';
import type { AnyOf, Key, Slots, Value } from '../../protocol/types/slots.js';
import { Adapted } from '../../protocol/views/adapted.js';
import { expectFunction } from '../../support/visitor.js';
import type { Callable, Known, Or } from '../../type-kit/basics.js';
import type { Check, Inferring } from '../../type-kit/check.js';
import type { Until } from '../../type-kit/until.js';

/**
 * The `[value, key]` pairs that {@link forEach} calls its callback with. Testing the key narrows the value.
 * @category Result types
 */
export type Visit<Seq> = Seq extends unknown ? Pair<Or<AnyOf<Slots<Seq>>, [PropertyKey, unknown]>> : never;
type Pair<Item> = Item extends Slot ? [value: Known<Item[1]>, key: Item[0]] : never;

/**
 * A callback typed by a union of argument lists must declare both parameters. This admits those that do not. The
 * two signatures cannot be merged, so it offers the compiler no parameter types and leaves those to the first.
 */
interface Shorter<Arguments extends [unknown, unknown]> {
  (value: Arguments[0], key: Arguments[1]): unknown;
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- the type parameter is what prevents the merge
  <Unmergeable>(value: Arguments[0], key: Arguments[1]): unknown;
}

/** Where `Seq` is a mapped type over a type parameter, such as `Record<K, V>`, only indexing it shows the elements. */
type GenericVisit<Seq> = Until<Seq, [value: Seq[keyof Seq], key: Key<Seq>], unknown>;

type Visitor<Seq> =
  | ((...visit: Visit<Seq> & GenericVisit<Seq>) => unknown)
  | Shorter<Visit<Seq> & GenericVisit<Seq>>
  | Shorter<[Value<Seq>, Key<Seq>]>
  | ByCases;

/** Once it is known to take each element, any function will do. */
type VisitorArgument<Func, Seq, Problem = CallbackProblem<Func, Seq, Visitor<Seq>>> =
  Check<Problem, Visitor<Seq> | Until<Problem, never, Callable>> | Inferring<Func>;

/**
 * Calls a function with each element and its key, in order. A tuple's key is the index.
 * @param fn Gets the arguments of a {@link Visit}, so testing the key narrows the value. It may be an {@link overload}.
 * @example
 * ```ts
 * const lines: string[] = [];
 * forEach({ name: ' Ada ', age: 36 }, (value, key) => {
 *   lines.push(key === 'name' ? value.trim() : value.toFixed(1));
 * });
 * lines; // => ['Ada', '36.0']
 * ```
 * @category Iterate
 */
export function forEach<Seq extends Sequence, Func>(
  sequence: SequenceArgument<Seq>,
  fn: VisitorArgument<Func, Seq>,
): void;
export function forEach(sequence: unknown, fn: unknown): unknown {
  if (sequence instanceof Adapted && typeof fn === 'function') {
    const run = (sequence as Hot).$forEach;
    if (run !== undefined) return run((sequence as Hot).$source, fn);
  }
  if (isPlainArray(sequence) && typeof fn === 'function') return void eachItem(sequence, fn as () => unknown);
  return forEachPlain.call(undefined, sequence, fn);
}

function forEachPlain(sequence: unknown, fn: unknown): void {
  expectFunction('forEach', fn);
  const storage = storageOf('forEach', sequence);
  const run = fastPath(storage, '$forEach', forEachTemplate);
  if (run) run((storage as Hot).$source, fn);
  else each(sequence, storage, fn);
}
