import type { Fn, Reducer } from '../../callbacks/lambda.js';
import { fastPath, foldTemplate, type Hot } from '../../codegen/fast-paths.js';
import { storageOf } from '../../protocol/classify.js';
import { type Folder, reduce } from '../../protocol/loops.js';
import { openPositional } from '../../protocol/open.js';
import type {
  NoPositions,
  Positional,
  Sequence,
  SequenceArgument,
  Slot,
} from '../../protocol/types/kinds.js';
import type { Key, ListOf, Value } from '../../protocol/types/slots.js';
import { keyAt, type View } from '../../protocol/view.js';
import { Adapted } from '../../protocol/views/adapted.js';
import { remains } from '../../protocol/views/stored.js';
import { expectFunction } from '../../support/visitor.js';
import type { Known } from '../../type-kit/basics.js';
import type { Check } from '../../type-kit/check.js';
import type { ItemOf, Reversed } from '../../type-kit/lists.js';

type Step<Spelled extends Fn, State, Item> = Item extends Slot
  ? (Spelled & { state: State; input: Known<Item[1]>; key: Item[0] })['output']
  : never;

/** The last state, and the union of all states that the reducer is given on the way. */
type Run<Items, State, Spelled extends Fn, Given = never> = Items extends readonly [infer Head, ...infer Tail]
  ? Run<Tail, Step<Spelled, State, Head>, Spelled, Given | State>
  : [ItemOf<Items>] extends [never]
    ? [State, Given]
    : [Settle<ItemOf<Items>, State, Spelled>, Given | Settle<ItemOf<Items>, State, Spelled>];

/** After an unknown number of steps the state is known only if it stops growing, which is tried twice. */
type Settle<Item, State, Spelled extends Fn, Tries = [0, 0]> = [Step<Spelled, State, Item>] extends [State]
  ? State
  : Tries extends [0, ...infer Left]
    ? Settle<Item, State | Step<Spelled, State, Item>, Spelled, Left>
    : unknown;

type FnOf<Func> = Func extends Reducer<infer Spelled> ? Spelled : Extract<Func, Fn>;

/**
 * The result of {@link fold}. `Func` is a {@link reducer} or a bare {@link Fn}; without one the state keeps its type.
 * @category Result types
 */
export type Fold<Seq, State, Func = never> = [Func] extends [never]
  ? State
  : [Seq, State] extends [infer Each, unknown]
    ? Each extends unknown
      ? Run<ListOf<Each>, State, FnOf<Func>>[0]
      : never
    : never;

/** The result of {@link reverseFold}. @category Result types */
export type ReverseFold<Seq, State, Func = never> = [Func] extends [never]
  ? State
  : [Seq, State] extends [infer Each, unknown]
    ? Each extends unknown
      ? Run<Reversed<ListOf<Each>>, State, FnOf<Func>>[0]
      : never
    : never;

type ReducerProblem<Seq, State, Spelled extends Fn, Backwards = false> = [Spelled] extends [never]
  ? never
  : Seq extends Positional
    ? [
        Value<Seq>,
        Key<Seq>,
        Run<Backwards extends true ? Reversed<ListOf<Seq>> : ListOf<Seq>, State, Spelled>[1],
      ] extends [Spelled['input'], Spelled['key'], Spelled['state']]
      ? never
      : 'The reducer does not take every element, key and state that it would get. Widen its input, key or state.'
    : `A reducer's result depends on the order. ${NoPositions}`;

/**
 * Combines the elements into one value, first to last. With a {@link reducer}, the state may change type at each step.
 * @example
 * ```ts
 * fold({ id: 1, tag: 'a' }, '', (text, value, key) => `${text}${key}=${value};`); // => 'id=1;tag=a;' as string
 * ```
 * @category Iterate
 */
export function fold<Seq extends Sequence, State, Spelled extends Fn = never>(
  this: Check<ReducerProblem<Seq, State, Spelled>>,
  sequence: SequenceArgument<Seq>,
  initial: State,
  fn: ((state: State, value: Value<Seq>, key: Key<Seq>) => State) | Reducer<Spelled>,
): Fold<Seq, State, Spelled>;
export function fold(sequence: unknown, initial: unknown, fn: unknown): unknown {
  expectFunction('fold', fn);
  if (sequence instanceof Adapted) {
    const run = (sequence as Hot).$fold;
    if (run !== undefined) return run((sequence as Hot).$source, initial, fn);
  }
  const storage = storageOf('fold', sequence);
  return typeof storage === 'string'
    ? reduce(sequence, storage, initial, fn as Folder)
    : foldView.call(undefined, storage, initial, fn as Folder);
}

function foldView(view: View, state: unknown, fn: Folder): unknown {
  const run = fastPath(view, '$fold', foldTemplate);
  return run ? run((view as Hot).$source, state, fn) : reduce(view, view, state, fn);
}

/**
 * {@link fold}, last to first.
 * @example
 * ```ts
 * reverseFold([1, 'a', true], '', (text, value) => text + String(value)); // => 'truea1' as string
 * ```
 * @category Iterate
 */
export function reverseFold<Seq extends Positional, State, Spelled extends Fn = never>(
  this: Check<[Seq] extends [Positional] ? ReducerProblem<Seq, State, Spelled, true> : never>,
  sequence: Seq | NoPositions,
  initial: State,
  fn: ((state: State, value: Value<Seq>, key: Key<Seq>) => State) | Reducer<Spelled>,
): ReverseFold<Seq, State, Spelled>;
export function reverseFold(sequence: unknown, state: unknown, fn: unknown): unknown {
  expectFunction('reverseFold', fn);
  const view = openPositional('reverseFold', sequence);
  for (let index = view.$size; index--;)
    if (remains(view, index)) state = (fn as Folder)(state, view.$get(index), keyAt(view, index));
  return state;
}
