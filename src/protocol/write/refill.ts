// Changing what a container holds while it stays the same object.

import type { Properties } from '../../support/properties.js';
import { classifyPositional } from '../classify.js';
import { absent, type Step, type Transaction } from '../view.js';
import { setProperty } from '../views/stored.js';
import { contentOf } from '../walk/contents.js';
import { leafOf } from '../walk/leaves.js';
import { addStep } from './transaction.js';

/**
 * Plans to give a container this content. Only what differs is written, so that an observable wakes no other effect.
 */
export function planRefill(transaction: Transaction, container: object, content: ArrayLike<unknown>): void {
  const owner: Step['owner'] = {
    $get: () => contentOf(container),
    $set: (_index, value, operation) => refill(operation, container, value as unknown[]),
  };
  addStep(transaction, { owner, index: 0, value: content, old: contentOf(container) });
}

function refill(operation: string, container: object, content: unknown[]): void {
  const leaf = leafOf(container);
  if (leaf) return leaf.refill?.(container, content as never);
  const put = (key: PropertyKey, value: unknown): void => {
    if (!Object.hasOwn(container, key) || !Object.is((container as Properties)[key], value))
      setProperty(operation, container as Properties, key, value);
  };
  if (classifyPositional(container)) {
    content.forEach((item, index) => put(index, item));
    if (Array.isArray(container)) put('length', content.length);
  } else {
    const entries = new Map(content as [string, unknown][]);
    for (const key of Object.keys(container)) if (!entries.has(key)) put(key, absent);
    entries.forEach((value, key) => put(key, value));
  }
}
