// The one equality for any two values, and the two variations of it that a write needs.

import { isCollection, leafOf } from '../protocol/walk/leaves.js';
import { isPlain } from '../protocol/walk/values.js';
import { isObject, symbolsOf } from '../support/properties.js';
import { newComparison, type Rules } from './comparison.js';
import { valuesDiffer } from './equality.js';

export function equalValues(operation: string, left: unknown, right: unknown, rules: Rules): boolean {
  if (left === right) return true;
  if (!isObject(left) || !isObject(right)) return left !== left && right !== right;
  return !valuesDiffer(newComparison(operation, rules), left, right);
}

/** For a value that may have been through JSON. */
export const leniently: Rules = { isLenient: true };

/**
 * For a value that need not be stored, since the old one can stand for it. That takes the same classes, the same
 * instances, and keys and members in the same order.
 */
export const exactly: Rules = {
  judge(walk, left, right) {
    if (Object.getPrototypeOf(left) !== Object.getPrototypeOf(right)) return true;
    if (Array.isArray(left)) return !isPlain(left) || undefined;
    if (isPlain(left)) {
      const [keys, others] = [Object.keys(left), Object.keys(right)];
      // Keys that only `right` has are left to the comparison of the content.
      return (
        symbolsOf(left).length + symbolsOf(right).length > 0 ||
        keys.some((key, index) => key !== others[index]) ||
        undefined
      );
    }
    const content = leafOf(left);
    if (content && isCollection(content)) return valuesDiffer(walk, content(left), content(right));
    return content || ArrayBuffer.isView(left) ? undefined : true;
  },
};
