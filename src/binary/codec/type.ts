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
/** A mapped array is worked out at once, which never ends for a type that holds itself, as JSON's does. */
type EncodableParts<Value> = Value extends readonly (infer Item)[]
  ? Item[] extends Value
    ? readonly Encodable<Item>[]
    : { readonly [Position in keyof Value]: Encodable<Value[Position]> }
  : { readonly [Name in keyof Value]: Encodable<Value[Name]> };
/** Values that are not made of fields. The primitives are here since a branded one counts as an object. */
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
 * @category Types
 */
export type IsFixed<Type> = Type extends
  | { readonly '~type': { fixed: infer Fixed extends boolean } }
  | { readonly '~reserved': infer Fixed extends boolean }
  ? Fixed
  : true;

/**
 * How an {@link overlay} shows the values of a binary type.
 *
 * @category Types
 */
export type LiveOf<Type> = Type extends { readonly '~type': { live: infer Live } } ? Live : Infer<Type>;

/** In a parameter's type, the compile error for a type whose size varies. */
export type NotFixed =
  'This needs a type of fixed size. Use chars() and array() in place of text, cstring, list() and until(), and no extend().';

/**
 * A binary type at run time. Its codecs change as they grow hot, so it holds them in a closure, where neither a deep
 * freeze nor a deep proxy reaches.
 */
export class Type {
  constructor(
    readonly under: (rules: LayoutRules) => Codec,
    /** Whether it can only be a member of a layout, as a bit-field can. */
    readonly memberOnly = false,
  ) {}
}

/** `make`, called at most once for each set of rules. */
export function memoizedByRules(make: (rules: LayoutRules) => Codec): (rules: LayoutRules) => Codec {
  const codecs: Codec[] = [];
  return (rules) => (codecs[rules.index] ??= make(rules));
}

/** The one cast between a type at run time and its public face. */
export function declareType<Public>(make: (rules: LayoutRules) => Codec, memberOnly?: boolean): Public {
  return new Type(memoizedByRules(make), memberOnly) as Public;
}

/** A type that no rules affect. */
export function declarePlainType<Public>(codec: Codec): Public {
  return new Type(() => codec) as Public;
}

/**
 * `declare`, with its results for small sizes kept. A type that is sized by the data is declared anew for each record,
 * and for a short one that would cost more than reading it.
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

export function memberTypeOf(operation: string, given: unknown): Type {
  if (given instanceof Type) return given;
  throw new TypeError(`${operation}: ${notAType(given)}`);
}

export function typeOf(operation: string, given: unknown): Type {
  if (given instanceof Type && !given.memberOnly) return given;
  throw new TypeError(`${operation}: ${notAType(given)}`);
}

/** The codec of a type on its own, outside any layout. */
export function codecOf(operation: string, given: unknown): Codec {
  return typeOf(operation, given).under(defaultRules);
}

export function fixedTypeOf(operation: string, given: unknown): Type {
  const type = typeOf(operation, given);
  if (!type.under(defaultRules).fixed)
    throw new TypeError(
      `${operation}: the type must have a fixed size, so no text, cstring, list(), until() or extend()`,
    );
  return type;
}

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

export function countOf(operation: string, given: number | bigint): number {
  const count = typeof given === 'bigint' ? Number(given) : given;
  if (!Number.isInteger(count) || count < 0 || count > 0xffffffff)
    throw new RangeError(`${operation}: ${String(given)} is not a valid length`);
  return count;
}

/** Refuses an offset that a `number` cannot tell from its neighbours. */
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
