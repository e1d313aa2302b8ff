import { described, shown, typeError } from '../support/errors.js';
import { expectFunction, type Visitor } from '../support/visitor.js';
import type { Check, Checked } from '../type-kit/check.js';
import type { Uncovered } from './acceptance.js';
import type { OpenArrow } from './infer/arrow/arrow.js';
import { type Passes, predicateOf, type Test, type TestArgument } from './predicate.js';
import type { Returns } from './returns.js';

/** The result of {@link on}: one case of an {@link overload}. @category Result types */
export type On<Given, Handler> = readonly [test: Given, handler: Handler];

/**
 * One case of an {@link overload}. The handler gets each value that passes the test, with its type narrowed, and its
 * key.
 * @example
 * ```ts
 * const year = overload(on(Date, (date) => date.getUTCFullYear()));
 * transform([new Date(0)], year); // => [1970] as [number]
 * ```
 * @category Callbacks
 */
export function on<Given extends Test, Handler extends OpenArrow<Passes<unknown, Given>>>(
  test: TestArgument<Given>,
  handler: Handler,
): On<Given, Handler>;
export function on(test: unknown, handler: unknown): unknown {
  predicateOf('on', test);
  expectFunction('on', handler);
  return [test, handler];
}

/** The result of {@link overload}: a function that carries its cases. @category Result types */
export interface Overload<Cases> {
  /** Calls the first case that takes the value. */
  <Input>(
    value: Checked<
      Input,
      [Uncovered<Cases, Input>] extends [never]
        ? never
        : 'No case covers this value. Add an on() for it, or a fallback.'
    >,
    key?: PropertyKey,
  ): Returns<{ readonly '~cases': Cases }, Input>;
  readonly '~cases': Cases;
}

type OrderProblem<Cases> = Cases extends readonly [...infer Leading, unknown]
  ? Leading extends On<unknown, unknown>[]
    ? never
    : 'Only the last argument may be a plain function. Wrap the others in on(test, handler).'
  : never;

/**
 * A callback that goes by the element's type. The first case from {@link on} whose test passes handles the element, and
 * a last plain function takes what is left. An element that no case covers is a compile error, and a `TypeError`.
 * @example
 * ```ts
 * const measure = overload(
 *   on('string', (text) => text.length),
 *   on('number', (amount) => amount > 0),
 *   (other) => other,
 * );
 * transform(['abc', 2, null], measure); // => [3, true, null] as [number, boolean, null]
 * ```
 * @category Callbacks
 */
export function overload<Cases extends (On<unknown, unknown> | OpenArrow<unknown>)[]>(
  this: Check<OrderProblem<Cases>>,
  ...cases: Cases
): Overload<Cases>;
export function overload(...cases: unknown[]): unknown {
  const branches = cases.map((entry, index): [Visitor, Visitor] => {
    if (Array.isArray(entry)) return [predicateOf('overload', entry[0]), entry[1] as Visitor];
    if (typeof entry === 'function' && index === cases.length - 1) return [() => true, entry as Visitor];
    return typeError('overload', `argument ${index} must come from on(); only the last may be a function`);
  });
  return (value: unknown, key: PropertyKey): unknown => {
    for (const [test, handler] of branches) if (test(value, key)) return handler(value, key);
    return typeError('overload', `no case covers the ${described(value)} at ${shown(key)}`);
  };
}
