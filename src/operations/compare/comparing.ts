import type { On } from '../../callbacks/overload.js';
import { predicateOf } from '../../callbacks/predicate.js';
import { absent } from '../../protocol/view.js';
import { Memo, memoAt } from '../../protocol/walk/memo.js';
import { typeError } from '../../support/errors.js';
import type { Visitor } from '../../support/visitor.js';
import type { Diff } from './diff.js';
import { newComparison, type Rules } from './engine/comparison.js';
import { byContent } from './engine/content.js';
import { diffValues } from './engine/diffing.js';
import { differ } from './engine/equality.js';
import { hashField } from './engine/hashing.js';
import { order } from './engine/order.js';

/**
 * The result of {@link comparing}. Its functions take any values, and need no `this`.
 *
 * @category Result types
 */
export interface Comparing<Cases extends readonly unknown[] = readonly unknown[]> {
  /** As {@link equal}. */
  readonly equal: (left: unknown, right: unknown) => boolean;
  /** As {@link hash}: the same for values that `equal` passes. */
  readonly hash: (value: unknown) => number;
  /** As {@link compare}. A `Set` or `Map` is ordered by its sorted members. */
  readonly compare: (left: unknown, right: unknown) => number;
  /** As {@link diff}. With cases, a path may lead into a stand-in, so the types are wide. */
  readonly diff: <Before, After>(
    before: Before,
    after: After,
  ) => Cases extends readonly [] ? Diff<Before, After> : Diff<unknown, unknown>;
}

/**
 * `equal`, `hash`, `compare` and `diff` that go by content for a `Map` or `Set` (in any order), `RegExp`, `URL`,
 * `ArrayBuffer` and `DataView`. Each case is an {@link on}: a value that passes its test, at any depth, is compared as
 * what its handler gives. The first such case counts, and the stand-in itself is not tested again.
 *
 * @example
 * ```ts
 * comparing().equal(new Set([[1], [2]]), new Set([[2], [1]])); // => true
 * const anyCase = comparing(on('string', (text) => text.toLowerCase()));
 * anyCase.equal({ tags: ['A'] }, { tags: ['a'] }); // => true
 * ```
 * @category Compare
 */
export function comparing<Cases extends On<unknown, unknown>[]>(...cases: Cases): Comparing<Cases>;
export function comparing(...cases: unknown[]): unknown {
  const rules = cases.length ? { ...byContent, hasCases: true, standIn: standInFor(cases) } : byContent;
  return {
    equal: (left: unknown, right: unknown) => !differ(newComparison('equal', rules), left, right, 0),
    hash(value: unknown) {
      const walk = newComparison('hash', rules);
      return hashField(0, rules.standIn(walk, value, 0), walk);
    },
    compare: (left: unknown, right: unknown) =>
      order(newComparison('compare', rules), left, right, undefined),
    diff: (before: unknown, after: unknown) => diffValues(rules, before, after),
  };
}

function standInFor(cases: unknown[]): Rules['standIn'] {
  const branches = cases.map((entry, index): [Visitor, Visitor] =>
    Array.isArray(entry) && typeof entry[1] === 'function'
      ? [predicateOf('comparing', entry[0]), entry[1] as Visitor]
      : typeError('comparing', `argument ${index} must come from on()`),
  );
  return (walk, value, key) => {
    const handler = value === absent ? undefined : branches.find(([test]) => test(value, key))?.[1];
    if (!handler) return value;
    if (typeof value !== 'object' || handler.length > 1) return handler(value, key);
    // An object on many paths must have one stand-in, or it would be walked on each.
    const made = memoAt((walk.standIns ??= new Memo()), handler);
    return made.get(value) ?? made.set(value, handler(value, key));
  };
}
