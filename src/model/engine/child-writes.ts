// Writing a whole child under a model. A value is replaced, and an entity is found by its id and written into.

import { mergeOver } from '../../operations/copy/merging.js';
import type { Transaction } from '../../protocol/view.js';
import { Adapted } from '../../protocol/views/adapted.js';
import { enter } from '../../protocol/walk/depth.js';
import { matches } from '../../protocol/walk/matches.js';
import { claimChild } from '../../protocol/write/claims.js';
import { plan, planOptional } from '../../protocol/write/transaction.js';
import { isNullish } from '../../support/properties.js';
import { type Builder, newLoading, type Pool, type Recipe } from './builder.js';
import { expectId, fieldIn, fieldsOf, hasFieldIn } from './fields.js';

/** Gives the value that must be held: `held` if nothing differs, and otherwise a new one. `held` is never changed. */
export function writeValue(model: Builder, transaction: Transaction, held: unknown, value: unknown): unknown {
  const isAlike = (shown: unknown): boolean => {
    try {
      return !isNullish(held) && matches(transaction.operation, model.show(held), shown);
    } catch {
      // A child that cannot be read, as with an invalid date under a codec, is replaced. A fault in `value` is met again
      // when it is loaded.
      return false;
    }
  };
  if (isAlike(value)) return held;
  // The data may differ only in form: by a key that is not listed, or one that is left to its default.
  const built = model.load(newLoading(transaction), value);
  return isAlike(model.show(built)) ? held : built;
}

/** Plans the writes into the entity with the value's id, and gives that entity. If there is none, it builds one. */
export function writeEntity(
  model: Builder,
  { shape, idIndex }: Recipe,
  transaction: Transaction,
  value: unknown,
  pool: Pool,
): unknown {
  const { keys } = shape;
  const idKey = keys[idIndex];
  // A struct of this very shape is not read, in case it shows the child that it is to be written to.
  const own = value instanceof Adapted && [shape, model.shape].includes(value.$shape()) ? value : undefined;
  let fields = own ? undefined : fieldsOf(value);
  const child = pool.take(model, expectId(fields ? fieldIn(fields, idKey) : own?.$get(idIndex), idKey));
  if (!child) return model.load(newLoading(transaction), value);

  const target = new Adapted(shape, child);
  const claim = claimChild(transaction, child, target, value);
  if (claim === 'taken') return model.load(newLoading(transaction), value);
  if (claim === 'same' || child === own?.$source) return child;

  fields ??= fieldsOf(value);
  const whole: Transaction = {
    ...transaction,
    over: mergeOver,
    merge: undefined,
    isWhole: true,
    isLenient: true,
  };
  enter(whole, value, undefined, shape);
  for (let index = 0; index < keys.length; index++) {
    if (index === idIndex) continue;
    if (hasFieldIn(fields, keys[index])) plan(whole, target, index, fields[keys[index]]);
    else if (target.$get(index) !== undefined) planOptional(whole, target, index, undefined);
  }
  return child;
}
