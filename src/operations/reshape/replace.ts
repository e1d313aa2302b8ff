import {
  type Fails,
  type Passes,
  predicateOf,
  type Test,
  type TestArgument,
} from '../../callbacks/predicate.js';
import { storageOf } from '../../protocol/classify.js';
import { collect } from '../../protocol/loops.js';
import type { Sequence, SequenceArgument, Slot } from '../../protocol/types/kinds.js';
import type { Copy } from '../../protocol/types/results.js';
import type { Slots } from '../../protocol/types/slots.js';
import type { Visitor } from '../../support/visitor.js';
import type { HasMember, IsAssignable, Known, Primitive } from '../../type-kit/basics.js';
import { equalValues } from '../../equality/equal-values.js';
import { strictly } from '../../equality/hashing.js';

function replacing(operation: string, sequence: unknown, passes: Visitor, replacement: unknown): object {
  return collect(sequence, storageOf(operation, sequence), (value, key) =>
    passes(value, key) ? replacement : value,
  );
}

/** The result of {@link replace}. @category Result types */
export type Replace<Seq, Old, New> = [Seq, Old] extends [infer Each, unknown]
  ? Each extends unknown
    ? Copy<Each, Replaced<Slots<Each>, Old, New>>
    : never
  : never;
type Replaced<Items, Old, New> = { [Position in keyof Items]: ReplacedSlot<Items[Position], Old, New> };
type ReplacedSlot<Item, Old, New> = Item extends Slot
  ? [Item[0], Item[1] | (true extends MayEqual<Known<Item[1]>, Known<Old>> ? New : never)]
  : never;

/** Objects of different types can still be equal, as a struct and a record can. */
type MayEqual<Left, Right> = Left extends unknown
  ? Right extends unknown
    ? true extends IsAssignable<Left, Right> | IsAssignable<Right, Left>
      ? true
      : [Left | Right] extends [Primitive]
        ? HasMember<Left & Right, unknown>
        : IsAssignable<HasMember<Left | Right, Primitive | Date>, false>
    : never
  : never;

/**
 * A new sequence in which every element that is {@link equal} to one value is replaced by another.
 * @example
 * ```ts
 * replace([1, '', 'b'], '', null); // => [1, null, 'b'] as [number, string | null, string | null]
 * ```
 * @category Reshape
 */
export function replace<Seq extends Sequence, Old, New>(
  sequence: SequenceArgument<Seq>,
  old: Old,
  replacement: New,
): Replace<Seq, Old, New>;
export function replace(sequence: unknown, old: unknown, replacement: unknown): unknown {
  return replacing('replace', sequence, (value) => equalValues('replace', value, old, strictly), replacement);
}

/** The result of {@link replaceIf}. @category Result types */
export type ReplaceIf<Seq, Given, New> = [Seq, Given] extends [infer Each, unknown]
  ? Each extends unknown
    ? Copy<Each, ReplacedIf<Slots<Each>, Given, New>>
    : never
  : never;
type ReplacedIf<Items, Given, New> = {
  [Position in keyof Items]: ReplacedIfSlot<Items[Position], Given, New>;
};
type ReplacedIfSlot<Item, Given, New> = Item extends Slot
  ? [Item[0], Fails<Item[1], Given> | ([Passes<Item[1], Given>] extends [never] ? never : New)]
  : never;

/**
 * A new sequence in which every element that passes a {@link Test} is replaced by a value.
 * @example
 * ```ts
 * replaceIf({ id: 1, secret: 'x' }, 'string', null); // => { id: 1, secret: null } as { id: number; secret: null }
 * ```
 * @category Reshape
 */
export function replaceIf<Seq extends Sequence, Given extends Test<Seq>, New>(
  sequence: SequenceArgument<Seq>,
  test: TestArgument<Given>,
  replacement: New,
): ReplaceIf<Seq, Given, New>;
export function replaceIf(sequence: unknown, test: unknown, replacement: unknown): unknown {
  return replacing('replaceIf', sequence, predicateOf('replaceIf', test), replacement);
}
