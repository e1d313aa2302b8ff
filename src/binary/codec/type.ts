// A binary type as users hold it: its public face `BinaryType`, the class `Type` behind that, and the checks of
// arguments that the declaring functions share.

import { type Codec, defaultRules, type LayoutRules } from './codec.js';

/**
 * A C type. `Value` is what it holds in JavaScript, `Fixed` tells whether every value takes the same number of
 * bytes, and `Live` is how an {@link overlay} shows it.
 *
 * @category Types
 */
export interface BinaryType<Value = unknown, Fixed extends boolean = boolean, Live = Value> {
  /** @hidden */
  readonly '~type': { value: Value; fixed: Fixed; live: Live };
}

/**
 * The JavaScript type of a binary type's values: `Infer<typeof Header>`.
 *
 * @category Types
 */
export type Infer<Type> = Type extends
  { readonly '~type': { value: infer Value } } | { readonly '~bits': infer Value }
  ? Value
  : never;

/**
 * What {@link encode} takes for a value: the same, but it may be `readonly` at any depth, and a typed array
 * may stand for an array of numbers.
 *
 * @category Types
 */
export type Encodable<Value> = Value extends Atomic
  ? Value
  : Value extends object
    ? | EncodableParts<Value>
      | (Value extends (infer Item extends number | bigint)[] ? ArrayBufferView & ArrayLike<Item> : never)
    : Value;
/**
 * `Encodable` for each item or property. A plain array (`Item[] extends Value`) is written with `[]`, which the
 * compiler defers. A mapped type over an array is expanded at once, and that never ends for a recursive type such as
 * JSON's.
 */
type EncodableParts<Value> = Value extends readonly (infer Item)[]
  ? Item[] extends Value
    ? readonly Encodable<Item>[]
    : { readonly [Position in keyof Value]: Encodable<Value[Position]> }
  : { readonly [Name in keyof Value]: Encodable<Value[Name]> };
/** Values that `Encodable` does not go into. The primitives are listed because a branded one also extends `object`. */
type Atomic =
  | string
  | number
  | bigint
  | ArrayBufferView
  | Date
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | ((...args: never) => unknown);

/**
 * Whether all values of a binary type take the same number of bytes. A function that is generic in a type needs it to
 * name its result.
 *
 * @category Types that nobody writes
 */
export type IsFixed<Type> = Type extends
  | { readonly '~type': { fixed: infer Fixed extends boolean } }
  | { readonly '~reserved': infer Fixed extends boolean }
  ? Fixed
  : true;

/**
 * How an {@link overlay} shows the values of a binary type.
 *
 * @category Types that nobody writes
 */
export type LiveOf<Type> = Type extends { readonly '~type': { live: infer Live } } ? Live : Infer<Type>;

/** In a parameter's type, the compile error for a type whose size varies. */
export type NotFixed =
  'This needs a type of fixed size. Use chars() and array() in place of text, cstring, list() and until(), and no extend().';

/**
 * A binary type at run time. `under(rules)` gives its codec. Codecs are mutated when they get hot, so they are held in
 * that closure, where neither a deep freeze nor a deep proxy of the type reaches them.
 */
export class Type {
  constructor(
    readonly under: (rules: LayoutRules) => Codec,
    /** Whether the type can only be a member of a layout, as `bits` and `reserved` can. */
    readonly memberOnly = false,
  ) {}
}

/** `make`, called at most once for each set of rules. */
export function memoizedByRules(make: (rules: LayoutRules) => Codec): (rules: LayoutRules) => Codec {
  const codecs: Codec[] = [];
  return (rules) => (codecs[rules.index] ??= make(rules));
}

/** Makes a type from a function that makes its codec. This is the cast from `Type` to the public `BinaryType`. */
export function declareType<Public>(make: (rules: LayoutRules) => Codec, memberOnly?: boolean): Public {
  return new Type(memoizedByRules(make), memberOnly) as Public;
}

/** Makes a type whose codec is the same under all rules, such as `chars`. */
export function declarePlainType<Public>(codec: Codec): Public {
  return new Type(() => codec) as Public;
}

/**
 * `declare`, with its results for small sizes cached. The function of an `extend` calls `bytes(head.length)` for each
 * record, and for a short record a new type would cost more than the read.
 */
export function memoizedBySize<Public>(declare: (size: number) => Public): (size: number) => Public {
  const cache: Public[] = [];
  return (size) => (size < 512 ? (cache[size] ??= declare(size)) : declare(size));
}

/** What is wrong with something that was given as a type. */
function notAType(given: unknown): string {
  if (given instanceof Type) return 'bits() and reserved() belong directly in a layout';
  return typeof (given as Partial<Type> | undefined)?.under === 'function'
    ? 'this type comes from another copy of fusion-seq; import types and functions from one copy (see `npm dedupe`)'
    : 'expected a type such as u8 or layout([…])';
}

/** Checks that `given` is a type that may stand in a layout. */
export function memberTypeOf(operation: string, given: unknown): Type {
  if (given instanceof Type) return given;
  throw new TypeError(`${operation}: ${notAType(given)}`);
}

/** Checks that `given` is a type that may stand on its own, so not `bits` or `reserved`. */
export function typeOf(operation: string, given: unknown): Type {
  if (given instanceof Type && !given.memberOnly) return given;
  throw new TypeError(`${operation}: ${notAType(given)}`);
}

/** The codec of a type on its own, outside any layout. */
export function codecOf(operation: string, given: unknown): Codec {
  return typeOf(operation, given).under(defaultRules);
}

/** As `typeOf`, for a type of fixed size. */
export function fixedTypeOf(operation: string, given: unknown): Type {
  const type = typeOf(operation, given);
  if (!type.under(defaultRules).fixed)
    throw new TypeError(
      `${operation}: the type must have a fixed size, so no text, cstring, list(), until() or extend()`,
    );
  return type;
}

/** Checks that `given` is a layout of fixed size, and gives its codec. */
export function fixedLayoutOf(operation: string, given: unknown): Codec {
  const codec = typeOf(operation, given).under(defaultRules);
  if (codec.members) return codec;
  fixedTypeOf(operation, given);
  throw new TypeError(`${operation}: expected a layout`);
}

export function functionOf(operation: string, role: string, given: unknown): (value: unknown) => unknown {
  if (typeof given !== 'function') throw new TypeError(`${operation}: expected a function ${role}`);
  return given as (value: unknown) => unknown;
}

/** Checks a length that the user gave. */
export function countOf(operation: string, given: number | bigint): number {
  const count = typeof given === 'bigint' ? Number(given) : given;
  if (!Number.isInteger(count) || count < 0 || count > 0xffffffff)
    throw new RangeError(`${operation}: ${String(given)} is not a valid length`);
  return count;
}

/** Refuses an offset that is too large for a `number` to hold exactly. */
export function expectSafeOffset(operation: string, offset: number): void {
  if (offset > Number.MAX_SAFE_INTEGER)
    throw new RangeError(`${operation}: it is too large: offsets must stay below 2 ** 53`);
}

/** Checks a list of `[name, type]` pairs, as `layout` and `tagged` take. */
export function pairsOf(operation: string, pairs: unknown): [name: string, type: unknown][] {
  if (!Array.isArray(pairs)) throw new TypeError(`${operation}: expected an array of [name, type] pairs`);
  const names = new Set<string>();
  const checked: [string, unknown][] = [];
  for (const pair of pairs as unknown[]) {
    if (!Array.isArray(pair) || typeof pair[0] !== 'string')
      throw new TypeError(`${operation}: entry ${checked.length} is not a [name, type] pair`);
    const [name, type] = pair as [string, unknown];
    if (names.add(name).size === checked.length)
      throw new TypeError(`${operation}: '${name}' is listed twice`);
    checked.push([name, type]);
  }
  return checked;
}
