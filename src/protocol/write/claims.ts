// A child that stands in two places can take only one value. The first place that a write meets decides it.

import type { Transaction, View } from '../view.js';
import { matches } from '../walk/matches.js';
import { Memo } from '../walk/memo.js';
import { leftToEarlier } from './computed.js';

/**
 * Claims `child`, which `target` shows, for a write of `value`. The result tells the caller what to do:
 *
 * - `'first'`: write into the child.
 * - `'same'`: keep the child and write nothing, since an earlier place gives it the same value.
 * - `'taken'`: an earlier place gives it another value, so this place needs a child of its own.
 */
export function claimChild(
  transaction: Transaction,
  child: unknown,
  target: View,
  value: unknown,
): 'first' | 'same' | 'taken' {
  const claims = (transaction.ledger.claims ??= new Memo());
  const claimed = claims.get(target);
  if (claimed === undefined) {
    claims.set(target, value);
    transaction.choice?.claimed.push(child);
    return 'first';
  }
  if (!matches(transaction.operation, claimed, value)) return 'taken';
  leftToEarlier(transaction, child);
  return 'same';
}
