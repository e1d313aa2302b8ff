import type { On } from '../../callbacks/overload.js';
import { predicateOf } from '../../callbacks/predicate.js';
import { newComparison, type Rules } from '../../equality/comparison.js';
import { differ } from '../../equality/equality.js';
import { hashValue, mix, strictly } from '../../equality/hashing.js';
import { absent } from '../../protocol/view.js';
import { Memo, memoAt } from '../../protocol/walk/memo.js';
import { typeError } from '../../support/errors.js';
import type { Visitor } from '../../support/visitor.js';
import type { Diff } from './diff.js';
import { diffValues } from './engine/diffing.js';
import { ascending, order } from './engine/order.js';
import { equalRules, hashRules } from './engine/structs.js';

/** The result of {@link comparing}. Its functions take any values, and need no `this`. @category Result types */
export interface Comparing<Cases extends readonly unknown[] = readonly unknown[]> {
  /** As {@link equal}. */
  readonly equal: (left: unknown, right: unknown) => boolean;
  /** As {@link hash}: the same for values that `equal` passes. */
  readonly hash: (value: unknown) => number;
  /** As {@link compare}. */
  readonly compare: (left: unknown, right: unknown) => number;
  /** As {@link diff}. A path may lead into what a case gives, so with cases the types are wide. */
  readonly diff: <Before, After>(
    before: Before,
    after: After,
  ) => Cases extends readonly [] ? Diff<Before, After> : Diff<unknown, unknown>;
}

/**
 * `equal`, `hash`, `compare` and `diff` for any values, with cases of your own. Each case is an {@link on}: a value
 * that passes its test, at any depth, is compared as what its handler gives. The first such case counts, and what it
 * gives is not tested again.
 * @example
 * ```ts
 * const anyCase = comparing(on('string', (text) => text.toLowerCase()));
 * anyCase.equal({ tags: ['A'] }, { tags: ['a'] }); // => true
 * ```
 * @category Compare
 */
export function comparing<Cases extends On<unknown, unknown>[]>(...cases: Cases): Comparing<Cases>;
export function comparing(...cases: unknown[]): unknown {
  // With cases, any value may have a stand-in, so only the plain code serves.
  const standIn = cases.length ? standInFor(cases) : undefined;
  const rules = standIn ? { ...strictly, standIn } : { ...equalRules, ...hashRules };
  const ordering = { ...rules, ...ascending };
  return {
    equal: (left: unknown, right: unknown) => !differ(newComparison('equal', rules), left, right, 0),
    hash(value: unknown) {
      const walk = newComparison('hash', rules);
      return mix(hashValue(standIn ? standIn(walk, value, 0) : value, walk));
    },
    compare: (left: unknown, right: unknown) => order(newComparison('compare', ordering), left, right),
    diff: (before: unknown, after: unknown) => diffValues(rules, before, after),
  };
}

function standInFor(cases: unknown[]): NonNullable<Rules['standIn']> {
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
