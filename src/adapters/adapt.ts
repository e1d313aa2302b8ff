import type { HotShape } from '../codegen/hot-shape.js';
import type { View } from '../protocol/view.js';
import type { Adapted } from '../protocol/views/adapted.js';
import { described, typeError } from '../support/errors.js';
import type { Name } from '../support/properties.js';
import type { AnyFunction, IsAssignable, Known, Or } from '../type-kit/basics.js';
import type { Check, Shown } from '../type-kit/check.js';
import { type Member, type MembersProblem, shapeOf } from './members.js';
import type { Adapter } from './types.js';

type MembersGoNext =
  'Leave this call empty, and list the members in a second one: adapt<YourType>()(...members).';

export function adapterOf(operation: string, members: unknown[]): (source: unknown) => Adapted {
  const shape = shapeOf(operation, members);
  const adapter = (source: unknown): Adapted => {
    expectObject(operation, source);
    return shape.create(source);
  };
  adapter.keys = Object.freeze([...shape.keys]);
  adapter.members = Object.freeze(members);
  return adapter;
}

/** An adapter as the implementations see it. */
type Adapting = ((source: unknown) => View) & { readonly keys: readonly Name[] };

export function expectAdapter(operation: string, adapter: unknown): Adapting {
  return typeof adapter === 'function' && Array.isArray((adapter as Adapting).keys)
    ? (adapter as Adapting)
    : typeError(operation, 'expected an adapter from adapt()');
}

/** The shape of an adapter from `adapt`, or `undefined` for any other function. */
export function shapeOfAdapter(adapter: object): HotShape | undefined {
  // Making a struct reads nothing, so any object serves to find the shape.
  const sample = 'members' in adapter && (adapter as unknown as (source: object) => Partial<Adapted>)({});
  return sample ? (sample.$shape?.() as HotShape | undefined) : undefined;
}

/**
 * Refuses a source that is no object. The `throw` stands here and not in a helper, so V8 sees that the branch never
 * rejoins, and keeps what it knows about the structs made so far.
 */
export function expectObject(operation: string, source: unknown): asserts source is object {
  if (source === null || (typeof source !== 'object' && typeof source !== 'function')) {
    throw new TypeError(`${operation}: expected an object, got ${described(source)}`);
  }
}

/**
 * Makes an adapter: a list of a type's fields, in order. Call the adapter on an object to get a struct that reads and
 * writes it. A struct's fields are not its properties: read them with {@link at} and {@link atKey}, or copy them with
 * {@link toObject}.
 *
 * There are two calls so that you can name the type in the first, while the compiler infers the members in the second.
 * Each is a {@link Member}, and no key may come twice.
 * @example
 * ```ts
 * const Address = adapt<URL>()('hostname', 'pathname');
 * const url = new URL('https://example.com/a');
 * setAt(Address(url), 1, '/b');
 * toTuple(Address(url)); // => ['example.com', '/b'] as [string, string]
 * ```
 * @category Adapters
 */
export function adapt<Declared extends object>(
  ...nothing: MembersGoNext[]
): <const Members extends readonly Member<Declared>[]>(
  this: Check<MembersProblem<Declared, Members>>,
  // The second half of the union is what lets the arrow functions of an `accessor` see `Declared`.
  ...members: Members | readonly Member<Declared>[]
) => Adapter<Declared, Members>;
export function adapt(...misplaced: unknown[]): unknown {
  return listing('adapt', misplaced);
}

function listing(operation: string, misplaced: unknown[]): unknown {
  if (misplaced.length) typeError(operation, `write ${operation}()(...members)`);
  return (...members: unknown[]) => adapterOf(operation, members);
}

type DataKeys<Type> = keyof {
  [Name in keyof Type as IsMethod<Type[Name]> extends true ? never : Name]: unknown;
};
type IsMethod<Property> = IsAssignable<Or<NonNullable<Known<Property>>, null>, AnyFunction>;
type PropertyOf<Entry> = Entry extends { '~member': infer Inner }
  ? PropertyOf<Inner>
  : Entry extends { property: infer Property }
    ? Property
    : Entry extends { key: infer Name }
      ? Name
      : Entry;
type Missing<Declared, Members extends readonly unknown[]> = Exclude<
  DataKeys<Declared>,
  PropertyOf<Members[number]>
>;
/** In a tuple, the sentences count as one problem, so all missing members are named at once. */
type MissingProblem<Name> = [Name] extends [never]
  ? never
  : [`The member ${Shown<Name>} is missing. List it, or use adapt().`];

/**
 * Like {@link adapt}, but a data member that is not listed is a compile error that names it, so the list cannot
 * fall behind the type. Methods, and properties that hold functions, are not asked for.
 * @example
 * ```ts
 * interface User {
 *   id: number;
 *   name?: string;
 * }
 * adaptAll<User>()('id', 'name').keys; // => ['id', 'name'] as readonly ['id', 'name']
 * adaptAll<User>()('id'); // error: The member 'name' is missing
 * ```
 * @category Adapters
 */
export function adaptAll<Declared extends object>(
  ...nothing: MembersGoNext[]
): <const Members extends readonly Member<Declared>[]>(
  this: Check<
    | MembersProblem<Declared, Members>
    | (number extends Members['length'] ? never : MissingProblem<Missing<Declared, Members>>)
  >,
  ...members: Members | readonly Member<Declared>[]
) => Adapter<Declared, Members>;
export function adaptAll(...misplaced: unknown[]): unknown {
  return listing('adaptAll', misplaced);
}
