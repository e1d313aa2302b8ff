// One walk through the graph of a load or a write, which finds its entities and the members that point at them.

import { type Access, fieldsOf } from '../../engine/access.js';
import { membersOf } from '../../engine/top.js';
import type { Place } from '../../engine/write.js';
import { classify } from '../../protocol/classify.js';
import { viewOf } from '../../protocol/open.js';
import { Adapted } from '../../protocol/views/adapted.js';
import { eachChild, innerNestings, type ModelNesting, resolved } from '../../protocol/views/nesting.js';
import type { Shape } from '../../protocol/views/shape.js';
import { isObject } from '../../support/properties.js';
import { type Builder, Held } from './builder.js';
import { entity, leadsTo, pointer } from './ids.js';

/** A member that is a reference, or a collection of those. `place` is that of its owner. */
export interface Pointer {
  readonly access: Access;
  readonly owner: object;
  readonly key: PropertyKey;
  readonly place: Place | undefined;
  readonly isInValue: boolean;
}

export interface Survey {
  /** Each entity, with its shape. A struct counts too, since it may be that of an entity. */
  readonly entities: Map<object, Shape>;
  readonly pointers: Pointer[];
}

type Task = [nesting: Builder | undefined, held: unknown, place: Place | undefined];

/** `roots` are sequences, or values with their nesting. It keeps its own stack, so no depth is too much for it. */
export function surveyOf(roots: readonly unknown[]): Survey {
  const survey: Survey = { entities: new Map(), pointers: [] };
  const seen = new Map<object, unknown>();
  const tasks = roots.map((root): Task =>
    root instanceof Held ? [root.nesting, root.value, undefined] : [undefined, root, undefined],
  );
  const add = (
    nesting: Builder | undefined,
    held: unknown,
    above: Place | undefined,
    key: PropertyKey,
  ): void =>
    void (
      isObject(held) &&
      (!nesting || leadsTo(nesting) !== 0) &&
      tasks.push([nesting, held, { above, key }])
    );

  for (let turn = 0; turn < tasks.length; turn++) {
    const [given, held, place] = tasks[turn];
    if (!isObject(held)) continue;
    const nesting = given && resolved(given, held);
    const value = nesting?.kind === 'part' && !nesting.shape ? nesting.show(held) : held;
    const storage =
      nesting?.shape || nesting?.kind === 'collection'
        ? undefined
        : (!nesting || nesting.kind === 'part') && classify(value);
    const shape = storage instanceof Adapted ? storage.$shape() : nesting?.shape;
    const owner = storage instanceof Adapted ? storage.$source : held;
    const way = shape ?? nesting ?? survey;
    if (seen.get(owner) === way) continue;
    seen.set(owner, way);
    if (nesting?.kind === 'collection')
      eachChild(nesting, held, (item, child, key) => add(item, child, place, key));
    if (shape && (!nesting || nesting.kind === 'entity')) survey.entities.set(owner, shape);
    if (!shape && (!storage || ArrayBuffer.isView(value))) continue;
    const { accesses = [], keys } = shape
      ? { accesses: fieldsOf(shape), keys: shape.keys }
      : membersOf(viewOf(value, storage as never));
    accesses.forEach((access, index) => {
      const inner = access.nesting as Builder | undefined;
      const key = keys[index];
      if (inner?.link)
        survey.pointers.push({ access, owner, key, place, isInValue: nesting?.kind === 'value' });
      // What an adapter does not nest is no part of its graph.
      if (inner ? leadsTo(inner) & (inner.link ? entity : entity | pointer) : !shape)
        add(inner, access.get(owner, key), place, key);
    });
  }
  return survey;
}

/** The models that a reference may point at. */
export function modelsOf(target: Builder): (Builder & ModelNesting)[] {
  return target.kind === 'entity'
    ? [target]
    : target.kind === 'choice'
      ? innerNestings(target).flatMap(modelsOf)
      : [];
}
