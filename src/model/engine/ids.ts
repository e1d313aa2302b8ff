// The ids of entities: reading one, and finding the entities that one member holds.

import { fieldsOf } from '../../engine/access.js';
import { below, type Pool, refuseAt, type Write, type Writer } from '../../engine/write.js';
import { eachChild, innerNestings, type ModelNesting, resolved } from '../../protocol/views/nesting.js';
import { described, shown } from '../../support/errors.js';
import { isNullish, isObject } from '../../support/properties.js';
import { type Builder, here, type Loading } from './builder.js';

export type Identified = Pick<ModelNesting, 'shape' | 'idIndex'>;

/** An entity's id, as its plain form has it. */
export function idOf({ shape, idIndex }: Identified, entity: unknown): unknown {
  const field = fieldsOf(shape)[idIndex];
  const id = field.get(entity as object, field.key);
  return field.nesting ? field.nesting.show(id) : id;
}

/** Two texts may decode to one id, so an id from plain data is compared as its entity would show it. */
export function shownId(walk: Loading, { shape, idIndex }: Identified, id: unknown): unknown {
  const codec = shape.routes[idIndex].nesting as Builder | undefined;
  return codec?.kind === 'codec' ? codec.show(codec.load(walk, id)) : id;
}

/** Refuses a value in a plain form that cannot be an id. */
export function expectId(at: typeof here, id: unknown, key?: PropertyKey): void {
  if (isNullish(id)) refuseAt(at, 'is missing, and an entity needs its id', key);
  if (typeof id === 'object')
    refuseAt(at, `is an id, so it must be a primitive, not ${described(id)}; nest it with a codec`, key);
}

/** Whether a nesting may hold an entity: itself, or in a collection at any depth. */
export function holdsEntities(nesting: Writer, above: Writer[] = []): boolean {
  return (
    nesting.kind === 'entity' ||
    (!above.includes(nesting) &&
      innerNestings(nesting).some((inner) => holdsEntities(inner, [...above, nesting])))
  );
}

type Visit = (model: ModelNesting, id: unknown, entity: unknown) => void;

/** Calls `visit` for each entity that a member holds. What that throws gets the entity's path. */
function eachEntity(given: Writer, held: unknown, visit: Visit): void {
  if (isNullish(held)) return;
  const nesting = resolved(given, held);
  if (nesting.kind === 'entity') visit(nesting, idOf(nesting, held), held);
  else if (nesting.kind === 'collection')
    eachChild(nesting, held, (item, child) => eachEntity(item, child, visit));
}

/** By model, and then by id. */
export class ById<Key, Known> extends Map<Key, Map<unknown, Known>> {
  of(model: Key): Map<unknown, Known> {
    return this.get(model) ?? (this.set(model, new Map()).get(model) as Map<unknown, Known>);
  }
}

/** Refuses two entities with one id and model in what a member holds. `among` are the only ids that may repeat. */
export function expectDistinct(nesting: Writer, held: object, among?: Set<unknown>): void {
  if (!among && isPlainlyDistinct(nesting, held)) return;
  const seen = new ById<object, true>();
  eachEntity(nesting, held, (model, id) => {
    if (among && !among.has(id)) return;
    const ids = seen.of(model);
    if (ids.size === ids.set(id, true).size)
      refuseAt(here, `has the id ${shown(id)}, which another child has too`);
  });
}

/** The usual list, of one model. */
function isPlainlyDistinct(list: Writer, held: object): boolean {
  if (list.kind !== 'collection' || list.item.kind !== 'entity' || !Array.isArray(held)) return false;
  const field = fieldsOf(list.item.shape)[list.item.idIndex];
  const ids = new Array<unknown>(held.length);
  for (let index = 0; index < ids.length; index++)
    ids[index] = isObject(held[index]) && field.get(held[index] as object, field.key);
  return !field.nesting && areDistinct(ids);
}

/** Whether ids differ. It tries a small table of our own, which costs a fraction of a `Set`. */
export function areDistinct(ids: readonly unknown[]): boolean {
  const { length } = ids;
  const bits = 33 - Math.clz32(length);
  const slots = bits > 12 ? new Int32Array(1 << bits) : fewSlots.fill(0, 0, 1 << bits);
  for (let index = 0, probes = 0; index < length; index++) {
    const id = ids[index];
    let slot = Math.imul(printOf(id), 0x9e3779b1) >>> (32 - bits);
    for (; slots[slot]; slot = (slot + 1) & ((1 << bits) - 1))
      if (ids[slots[slot] - 1] === id || id !== id || ++probes > 4 * length)
        return new Set(ids).size === length;
    slots[slot] = index + 1;
  }
  return true;
}

const fewSlots = /* @__PURE__ */ new Int32Array(1 << 12);

/** Ids mostly differ near one of their ends. */
function printOf(id: unknown): number {
  if (typeof id !== 'string') return typeof id === 'number' ? id | 0 : 0;
  let print = id.charCodeAt(0) | 0;
  for (let at = Math.max(1, id.length - 4); at < id.length; at++) print = print * 37 + id.charCodeAt(at);
  return print | 0;
}

/** It looks at the member only if an entity is not in its place, so an edit in place pays nothing. */
export class MemberPool implements Pool {
  #entities: ById<object, unknown> | undefined;
  /** Only the id of an entity that has come or moved can repeat. */
  #sought: Set<unknown> | undefined;

  constructor(
    readonly nesting: Writer,
    readonly held: unknown,
  ) {}

  keep(): void {
    // Only where the member has several collections can one change before an entity is sought for another.
    if (
      innerNestings(this.nesting).some(
        (item) => item.kind !== 'entity' && !(item.kind === 'choice' && item.cases),
      )
    )
      this.#index();
  }

  /** Of two with one id, the first counts. */
  #index(): ById<object, unknown> {
    if (this.#entities) return this.#entities;
    const entities = (this.#entities = new ById());
    eachEntity(
      this.nesting,
      this.held,
      (model, id, child) => entities.of(model).has(id) || entities.of(model).set(id, child),
    );
    return entities;
  }

  find(model: Writer, id: unknown): unknown {
    const { size } = (this.#sought ??= new Set()).add(id);
    if (this.#entities ?? size > 1) return this.#index().of(model).get(id);
    // For only one, a search beats a table.
    let found: unknown;
    eachEntity(
      this.nesting,
      this.held,
      (each, other, child) => other === id && each === model && (found ??= child),
    );
    return found;
  }

  expectDistinct({ place }: Write, next: object): void {
    try {
      if (this.#sought) expectDistinct(this.nesting, next, this.#sought);
    } catch (error) {
      throw below(place, error);
    }
  }
}
