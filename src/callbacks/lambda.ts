import { expectFunction } from '../support/visitor.js';

/**
 * A function from type to type. Extend it, and write `output` in terms of `this['input']`, `this['key']` and,
 * for a {@link reducer}, `this['state']`. Narrow `input` to restrict the elements it takes.
 * @category Callbacks
 */
export interface Fn {
  /** The element's type. */
  input: unknown;
  /** The element's key. */
  key: PropertyKey;
  /** The state so far, in a fold. */
  state: unknown;
  /** The result. */
  output: unknown;
}

/** The result of {@link lambda}: a function that carries its {@link Fn}. @category Result types */
export interface Lambda<Spelled extends Fn> {
  /** Calls the function. */
  <Input extends Spelled['input'], Name extends Spelled['key']>(
    value: Input,
    key: Name,
  ): (Spelled & { input: Input; key: Name })['output'];
  readonly '~lambda': Spelled;
}

/**
 * Gives a callback a result type that is spelled out, for results that a plain arrow cannot name. The body is
 * checked against the type.
 * @example
 * ```ts
 * class Box<Held> {
 *   constructor(readonly held: Held) {}
 * }
 * interface ToBox extends Fn {
 *   output: Box<this['input']>;
 * }
 * const box = lambda<ToBox>((value) => new Box(value));
 * transform([1, 'a'], box); // => [new Box(1), new Box('a')] as [Box<number>, Box<string>]
 * ```
 * @category Callbacks
 */
export function lambda<Spelled extends Fn>(
  fn: <Input extends Spelled['input'], Name extends Spelled['key']>(
    value: Input,
    key: Name,
  ) => (Spelled & { input: Input; key: Name })['output'],
): Lambda<Spelled>;
export function lambda(fn: unknown): unknown {
  expectFunction('lambda', fn);
  return fn;
}

/** The result of {@link reducer}. @category Result types */
export interface Reducer<Spelled extends Fn> {
  readonly '~reducer': Spelled;
}

/**
 * {@link lambda} for a `fold` whose state changes type from step to step.
 * @example
 * ```ts
 * interface Nest extends Fn {
 *   output: [this['state'], this['input']];
 * }
 * const nest = reducer<Nest>((state, value) => [state, value]);
 * fold([1, 'a'], null, nest); // => [[null, 1], 'a'] as [[null, number], string]
 * ```
 * @category Callbacks
 */
export function reducer<Spelled extends Fn>(
  fn: <State extends Spelled['state'], Input extends Spelled['input'], Name extends Spelled['key']>(
    state: State,
    value: Input,
    key: Name,
  ) => (Spelled & { state: State; input: Input; key: Name })['output'],
): Reducer<Spelled>;
export function reducer(fn: unknown): unknown {
  expectFunction('reducer', fn);
  return fn;
}
