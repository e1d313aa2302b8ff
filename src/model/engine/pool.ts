// Matching the entities of a write with those that a member holds, by model and id.

import { resolved } from '../../protocol/views/shape.js';
import { itemsIn } from '../../protocol/walk/contents.js';
import { shown } from '../../support/errors.js';
import { isNullish } from '../../support/properties.js';
import type { Builder, Pool } from './builder.js';
import { ByIdentity } from './by-identity.js';
import { explained, refuse } from './refusal.js';

/** Notes an id, and refuses it if it has been noted before. */
export function claimId(claimed: ByIdentity<true>, model: Builder, id: unknown): void {
  const ids = claimed.of(model);
  if (ids.size === ids.set(id, true).size) repeatedId(id);
}

export function repeatedId(id: unknown): never {
  return refuse(`has the id ${shown(id)}, which another child has too`);
}

/** Calls `visit` for each entity that is held: the value itself, or those in a collection at any depth. */
function eachEntity(
  given: Builder,
  held: unknown,
  visit: (model: Builder, id: unknown, child: unknown) => void,
): void {
  if (isNullish(held)) return;
  const builder = resolved(given, held) as Builder;
  const { item, idOf } = builder;
  if (idOf) visit(builder, idOf(held), held);
  else if (item) for (const child of itemsIn(held)) eachEntity(item, child, visit);
}

/** The entities that are held, by model and id. Of two with one id, the first counts. */
function entitiesIn(builder: Builder, held: unknown): ByIdentity<unknown> {
  const entities = new ByIdentity();
  eachEntity(builder, held, (model, id, child) => {
    const byId = entities.of(model);
    if (!byId.has(id)) byId.set(id, child);
  });
  return entities;
}

/** The pool of what a member holds. It indexes the children on first use, so a member without entities pays nothing. */
function poolOf(builder: Builder, held: unknown): Pool {
  let children: ByIdentity<unknown> | undefined;
  const claimed = new ByIdentity<true>();
  return {
    take(model, id) {
      claimId(claimed, model, id);
      return (children ??= entitiesIn(builder, held)).of(model).get(id);
    },
    keep: (inner, child) => eachEntity(inner, child, (model, id) => claimId(claimed, model, id)),
  };
}

/** Completes a builder with the members that are the same for all. */
export function newBuilder(parts: Omit<Builder, 'plan' | 'builds'>): Builder {
  const builder: Builder = {
    ...parts,
    builds: true,
    plan(transaction, held, value) {
      try {
        return builder.write(transaction, held, value, poolOf(builder, held));
      } catch (error) {
        // A throw leaves the transaction's path at the place of the fault.
        throw explained(transaction.operation, transaction.path, error);
      }
    },
  };
  return builder;
}
