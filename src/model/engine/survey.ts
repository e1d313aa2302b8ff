// One walk through the graph of a load or a write, which finds its entities and the members that point at them.

import { type Access, fieldsOf } from '../../engine/access.js';
import { membersOf } from '../../engine/top.js';
import type { Place, Writer } from '../../engine/write.js';
import { classify } from '../../protocol/classify.js';
import { viewOf } from '../../protocol/open.js';
import { Adapted } from '../../protocol/views/adapted.js';
import { eachChild, innermostKind, resolved } from '../../protocol/views/nesting.js';
import type { Route, Shape } from '../../protocol/views/shape.js';
import { isObject } from '../../support/properties.js';
import { type Builder, Held } from './builder.js';
import { isInert, reachOf } from './reach.js';

/** A member of an object. `place` is that of its owner. */
export interface Member {
  readonly access: Access;
  readonly owner: object;
  readonly key: PropertyKey;
  readonly place: Place | undefined;
}

/** A member that is a reference, or a collection of those. In a value it is changed through the member `above` that. */
export interface Pointer extends Member {
  readonly shape: Shape | undefined;
  readonly above: Member | undefined;
}

export interface Survey {
  /** Each entity, with its shape. A struct counts too, since it may be that of an entity. */
  readonly entities: Map<object, Shape>;
  readonly pointers: Pointer[];
}

/** By owner and key: the copies that members are yet to be given. */
export type Postponed = Map<object, Map<PropertyKey, unknown>>;

interface Task {
  readonly nesting: Writer | undefined;
  readonly held: unknown;
  readonly place?: Place | undefined;
  /** The last member on the way that is in no value, and whether a value has come since. */
  readonly member?: Member | undefined;
  readonly isInValue?: boolean | undefined;
}

/**
 * `roots` are sequences, or values with their nesting. Given the route to an `id`, it goes only where such entities may be.
 * It keeps its own stack, so no depth is too much for it.
 */
export function surveyOf(roots: readonly unknown[], postponed?: Postponed, id?: Route): Survey {
  const survey: Survey = { entities: new Map(), pointers: [] };
  const leads = (nesting: Writer): boolean =>
    id ? (reachOf(nesting).ids?.has(id) ?? true) : !isInert(nesting);
  const seen = new Map<object, unknown>();
  const tasks = roots.map((root): Task =>
    root instanceof Held ? { nesting: root.nesting, held: root.value } : { nesting: undefined, held: root },
  );
  for (const task of tasks) {
    const { held, place } = task;
    if (!isObject(held) || ArrayBuffer.isView(held)) continue;
    const nesting = task.nesting && resolved(task.nesting, held);
    const isInValue = nesting?.kind === 'value' || (task.isInValue && nesting?.kind !== 'entity');
    const value = nesting?.kind === 'part' && !nesting.shape ? nesting.show(held) : held;
    const storage = !nesting || value !== held ? classify(value) : undefined;
    const shape = storage instanceof Adapted ? storage.$shape() : nesting?.shape;
    const owner = storage instanceof Adapted ? storage.$source : held;
    const way = shape ?? nesting ?? survey;
    const isEntity = shape && (!nesting || nesting.kind === 'entity');
    const known = isEntity ? survey.entities : seen;
    if (known.get(owner) === way) continue;
    known.set(owner, way);
    const leaf =
      nesting?.kind === 'collection' &&
      !nesting.first &&
      nesting.item.kind === 'entity' &&
      nesting.item.shape;
    // Entities with nothing below them need no tasks.
    if (leaf && !leaf.routes.some(({ nesting: inner }) => inner && leads(inner as Writer)))
      eachChild(nesting, held, (_item, child) => isObject(child) && survey.entities.set(child, leaf));
    else if (nesting?.kind === 'collection')
      eachChild(nesting, held, (item, child, key) =>
        tasks.push({
          nesting: item,
          held: child,
          place: { above: place, key },
          member: task.member,
          isInValue,
        }),
      );
    if (!shape && !storage) continue;
    const { accesses = [], keys } = shape
      ? { accesses: fieldsOf(shape), keys: shape.keys }
      : membersOf(viewOf(value, storage as never));
    accesses.forEach((access, index) => {
      const inner = access.nesting as Builder | undefined;
      const key = keys[index];
      if (inner?.link && !id)
        survey.pointers.push({
          access,
          owner,
          key,
          place,
          shape,
          above: isInValue ? task.member : undefined,
        });
      // What an adapter does not nest is no part of its graph.
      if (inner ? !leads(inner) || innermostKind(inner) === 'reference' : shape) return;
      const child = postponed?.get(owner)?.get(key) ?? access.get(owner, key);
      const member = isInValue ? task.member : { access, owner, key, place };
      if (isObject(child))
        tasks.push({ nesting: inner, held: child, place: { above: place, key }, member, isInValue });
    });
  }
  return survey;
}
