// A binary type as users hold it: its public face `BinaryType`, the class `Type` behind that, and the checks of
// arguments that the declaring functions share.

import type { asSequence } from '../../index.js';
import { type Codec, defaultRules, type LayoutRules } from './codec.js';
import { declaring, refuseDeclaration, within } from './refusal.js';

/**
 * A C type. `Value` is what it holds in JavaScript, `Fixed` tells whether every value takes the same number of
 * bytes, and `Live` is how an {@link overlay} shows it.
 * @category Types
 */
export interface BinaryType<Value = unknown, Fixed extends boolean = boolean, Live = Value> {
  readonly '~type': { value: Value; fixed: Fixed; live: Live };
}

/** The JavaScript type of a binary type's values: `Infer<typeof Header>`. @category Types */
export type Infer<Type> = Type extends
  { readonly '~type': { value: infer Value } } | { readonly '~bits': infer Value }
  ? Value
  : never;

/**
 * What {@link encode} takes for a value: the same, but it may be `readonly` at any depth, a typed array
 * may stand for an array of numbers, and a struct for a record.
 * @category Types
 */
export type Encodable<Value> = Value extends Atomic
  ? Value
  : Value extends object
    ? | EncodableParts<Value>
      | (Value extends (infer Item extends number | bigint)[] ? ArrayBufferView & ArrayLike<Item> : never)
      | (Value extends readonly unknown[] ? never : EncodableStruct<Value>)
    : Value;

/** A struct whose fields {@link encode} takes for the record `Value`. @category Types that nobody writes */
export interface EncodableStruct<Value> {
  /** @hidden */
  [asSequence](): { readonly '~kind': 'struct'; toJSON(): EncodableParts<Value> };
}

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
 * How an overlay shows a copy: read-only at any depth. An instance with methods stays as it is, since a mapped type
 * would lose its private members.
 *
 * A type whose values are copies has the mark `'~copy'`, and does not name this in its `Live`. So a generic function
 * can still declare it as a plain `BinaryType<Value, true>`.
 */
type Frozen<Value> = Value extends Uint8Array
  ? Readonly<Value>
  : Value extends Atomic
    ? Value
    : Value extends readonly (infer Item)[]
      ? Item[] extends Value
        ? readonly LiveOf<Item, true>[]
        : { readonly [Position in keyof Value]: LiveOf<Value[Position], true> }
      : Value extends object
        ? [Extract<Value[keyof Value], (...args: never) => unknown>] extends [never]
          ? { readonly [Name in keyof Value]: LiveOf<Value[Name], true> }
          : Value
        : Value;

/**
 * Whether all values of a binary type take the same number of bytes. A function that is generic in a type needs it to
 * name its result.
 * @category Types that nobody writes
 */
export type IsFixed<Type> = Type extends
  | { readonly '~type': { fixed: infer Fixed extends boolean } }
  | { readonly '~reserved': infer Fixed extends boolean }
  ? Fixed
  : true;

/** How an {@link overlay} shows the values of a binary type. @category Types that nobody writes */
// The second parameter asks for `Frozen<Type>` under a name that a user's declaration file can import.
export type LiveOf<Type, IsCopiedValue = false> = Type extends unknown
  ? IsCopiedValue extends true
    ? Frozen<Type>
    : Type extends { readonly '~copy': true } | { readonly '~bits': unknown }
      ? LiveOf<Infer<Type>, true>
      : Type extends { readonly '~type': { live: infer Live } }
        ? Live
        : never
  : never;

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

/** Refuses something that was given as a type. */
function refuseAsType(given: unknown): never {
  if (given instanceof Type) refuseDeclaration('bits() and reserved() belong directly in a layout');
  return refuseDeclaration(
    typeof (given as Partial<Type> | undefined)?.under === 'function'
      ? "this type comes from another copy of fusion-seq. If `npm ls fusion-seq` lists several, run `npm dedupe`. If not, `import` and `require` each load one: use only one of them, or add 'module' to the bundler's conditions"
      : 'expected a type such as u8 or layout([…])',
  );
}

/** Apart from its callers, which would otherwise allocate for the closure on each `decode`. */
function throwAsType(operation: string, given: unknown): never {
  return declaring(operation, () => refuseAsType(given));
}

/** Checks that `given` is a type that may stand in a layout. */
export function memberTypeOf(operation: string, given: unknown): Type {
  return given instanceof Type ? given : throwAsType(operation, given);
}

/** Checks that `given` is a type that may stand on its own, so not `bits` or `reserved`. */
export function typeOf(operation: string, given: unknown): Type {
  return given instanceof Type && !given.memberOnly ? given : throwAsType(operation, given);
}

/** The codec of a type on its own, outside any layout. */
export function codecOf(operation: string, given: unknown): Codec {
  return typeOf(operation, given).under(defaultRules);
}

/** Refuses anything but a type of fixed size that may stand on its own. */
export function expectFixed(given: unknown): Type {
  if (!(given instanceof Type) || given.memberOnly) refuseAsType(given);
  if (!given.under(defaultRules).fixed)
    refuseDeclaration('the type must have a fixed size, so no text, cstring, list(), until() or extend()');
  return given;
}

/** Checks that `given` is a layout of fixed size, and gives its codec. */
export function fixedLayoutOf(operation: string, given: unknown): Codec {
  const codec = codecOf(operation, given);
  return codec.members ? codec : throwAsLayout(operation, given);
}

function throwAsLayout(operation: string, given: unknown): never {
  return declaring(operation, () => {
    expectFixed(given);
    return refuseDeclaration('expected a layout');
  });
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

/** Checks a list of `[name, type]` pairs, as `layout` and `tagged` take. `expectType` checks each type. */
export function pairsOf(
  pairs: unknown,
  expectType = (given: unknown): Type => (given instanceof Type ? given : refuseAsType(given)),
): [name: string, type: Type][] {
  if (!Array.isArray(pairs)) refuseDeclaration('expected an array of [name, type] pairs');
  const names = new Set<string>();
  return Array.from(pairs, (pair: unknown, index) => {
    if (!Array.isArray(pair) || typeof pair[0] !== 'string')
      refuseDeclaration(`entry ${index} is not a [name, type] pair`);
    const [name, type] = pair as [string, unknown];
    return within(name, () =>
      names.add(name).size === index
        ? refuseDeclaration('the name is listed twice')
        : [name, expectType(type)],
    );
  });
}
