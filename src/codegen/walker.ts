// How an operation that goes through object graphs enters generated code. `graphs.ts` adds what nested members need.

import type { Nesting } from '../protocol/views/nesting.js';
import { forNested, holdersOf, type Shape } from '../protocol/views/shape.js';
import type { Compiled, HotShape } from './hot-shape.js';
import type { Generated, Template } from './template.js';

/**
 * What one operation contributes, as text. In it `a` is a source or a held value, and `b` its partner, if the operation
 * has two sides. `w` is the walk, `k` the key that led here, and `r` the result.
 */
export interface Walker {
  /** Where a hot shape keeps the operation's entry. */
  readonly name: keyof Compiled;
  readonly isPair: boolean;
  /** What the text refers to. It is a function, so that helpers may be declared after the walker. */
  readonly helpers: () => object;
  /**
   * The body, as an expression for a function of `(a, b, w)`. `child(0, w)` is the call for field 0, if that is nested.
   * A body that is called without a walk must start one when it first needs it.
   */
  readonly body: (
    each: Parameters<Template>[0],
    read: Parameters<Template>[1],
    child: (index: number, walk: string) => string | undefined,
    shape: Shape,
  ) => string;
  /** An expression for the function that `equal(struct, …)` or the like enters by, given the body `run`. */
  readonly entry?: string;
  /** The plain code's result for the held values `a` and `b`, whose nesting is `outer`. */
  readonly plainly: string;
  /** Statements that set `r` for the arrays `a` and `b`. They call `item(w, a[i], b[i], i)`. */
  readonly list: string;
  /**
   * Puts the operation's own bookkeeping around `step`, which goes one level down and sets `r`. A list has no `child`.
   */
  readonly around: (step: string, child?: Shape) => string;
}

/** The entry of a hot shape, which has the body as `run`. */
export type Entry = Generated & { readonly run: Generated };

export interface NestedGeneration {
  /** Gives the function of `(w, a, b, k)` for what a nested member holds. */
  readonly visitorOf: (nesting: Nesting, walker: Walker) => Generated | undefined;
}

/** Counts a use of a shape, and gives its entry once it is hot. */
export function hotEntry(shape: Shape, walker: Walker): Entry | undefined {
  const hot = shape as HotShape;
  return (hot.compiled?.[walker.name] ??
    (hot.warm() ? ((hot.compiled as Compiled)[walker.name] = entryOf(hot, walker)) : undefined)) as
    Entry | undefined;
}

export function entryOf(shape: HotShape, walker: Walker): Entry | undefined {
  const { routes } = shape;
  const children = routes.map(
    ({ nesting }) => nesting && (forNested as NestedGeneration).visitorOf(nesting, walker),
  );
  const template: Template = (each, read) => {
    const child = (index: number, walk: string): string | undefined =>
      routes[index].nesting &&
      `c${index}(${walk},${read('a', index)},${walker.isPair ? read('b', index) : 0},k${index})`;
    return `(()=>{${each((index) => `const c${index}=children[${index}]`)};const run=${walker.body(each, read, child, shape)};
return Object.assign(${walker.entry ?? 'run'},{run})})()`;
  };
  return shape.generate(template, { ...walker.helpers(), children }, holdersOf(shape)) as Entry | undefined;
}
