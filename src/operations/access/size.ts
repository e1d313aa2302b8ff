import { classify } from '../../protocol/classify.js';
import { open } from '../../protocol/open.js';
import type { KindOf, Sequence, SequenceArgument } from '../../protocol/types/kinds.js';
import type { Slots } from '../../protocol/types/slots.js';
import type { Primitive } from '../../type-kit/basics.js';
import type { List } from '../../type-kit/lists.js';

/** The result of {@link size}. @category Result types */
export type Size<Seq> = Seq extends unknown
  ? Slots<Seq> extends infer Items extends List
    ? Items['length']
    : number
  : never;

/**
 * The number of elements. It is a literal type for a tuple or struct of fixed length.
 * @example
 * ```ts
 * size([1, 'a']); // => 2 as 2
 * size({ id: 1 }); // => 1 as number
 * ```
 * @category Access
 */
export function size<Seq extends Sequence>(sequence: SequenceArgument<Seq>): Size<Seq>;
export function size(sequence: unknown): number {
  return open('size', sequence).$size;
}

/** The result of {@link isEmpty}. @category Result types */
export type IsEmpty<Seq> = Seq extends unknown
  ? KindOf<Seq> extends 'unknown'
    ? boolean
    : Slots<Seq> extends readonly []
      ? true
      : Nothing<Slots<Seq>> extends Slots<Seq>
        ? boolean
        : false
  : never;
type Nothing<Items> = Items extends List ? [] : {};

/**
 * Whether there are no elements.
 * @example
 * ```ts
 * isEmpty([]); // => true as true
 * isEmpty({ id: 1 }); // => false as false
 * ```
 * @category Access
 */
export function isEmpty<Seq extends Sequence>(sequence: SequenceArgument<Seq>): IsEmpty<Seq>;
export function isEmpty(sequence: unknown): boolean {
  return open('isEmpty', sequence).$size === 0;
}

/**
 * Whether a value is a tuple, a record or a struct. An instance of a class with methods is none until it is adapted.
 * @example
 * ```ts
 * isSequence({ id: 1 }); // => true
 * isSequence(new Date()); // => false
 * ```
 * @category Access
 */
export function isSequence(value: object | Primitive): boolean;
/** For an `unknown` value it is a type guard. On an object type, a guard would rule out the instances that fail it. */
export function isSequence(value: unknown): value is Sequence;
/** Passed as a {@link Test}, it is a plain predicate, for the same reason. */
export function isSequence(value: unknown): boolean;
export function isSequence(value: unknown): boolean {
  return classify(value) !== undefined;
}
