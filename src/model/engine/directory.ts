// Finding the entity that an id names, in the graph of a load or a write.

import type { Write, Writer } from '../../engine/write.js';
import { innerNestings } from '../../protocol/views/nesting.js';
import type { Route, Shape } from '../../protocol/views/shape.js';
import type { Loading } from './builder.js';
import { ById, type Identified, idOf, shownId } from './ids.js';

export class Directory {
  /** By the route to their id, which all the models of one adapter share. An id that two have gives `null`. */
  readonly #byId = new ById<Route, object | null>();
  /** What the write makes, and how much of that is in the table. */
  readonly #made: readonly unknown[];
  #count: number;

  /** If it is `early`, the entities that have been made so far are not yet among those that `entitiesOf` gives. */
  constructor(
    write: Write,
    readonly entitiesOf: (id: Route) => Map<object, Shape>,
    isEarly: boolean,
  ) {
    this.#made = write.made ?? [];
    this.#count = isEarly ? 0 : this.#made.length;
  }

  /** The entity with this id under one of the target's models: `undefined` for none, and `null` for two. */
  find(walk: Loading, target: Writer, id: unknown): object | null | undefined {
    // What has just been made may be about to replace an entity with the same id, so it goes first.
    for (const made = this.#made; this.#count < made.length; this.#count += 2) {
      const [model, source] = [made[this.#count] as Identified, made[this.#count + 1] as object];
      this.among(model).set(idOf(model, source), source);
    }
    if (target.kind === 'entity') return this.among(target).get(shownId(walk, target, id));
    let found: object | null | undefined;
    for (const inner of target.kind === 'choice' ? innerNestings(target) : []) {
      const each = this.find(walk, inner, id);
      if (each !== undefined) found = found === undefined || found === each ? each : null;
    }
    return found;
  }

  /** The entities that share their id with one that the write has made. No reference can tell them apart. */
  twins(): object[] {
    const doubled = new Map<Route, [model: Identified, ids: Set<unknown>]>();
    for (let at = 0; at < this.#made.length; at += 2) {
      const model = this.#made[at] as Identified;
      const [route, id] = [model.shape.routes[model.idIndex], idOf(model, this.#made[at + 1])];
      if (this.among(model).get(id) === null)
        doubled.set(route, [model, (doubled.get(route)?.[1] ?? new Set()).add(id)]);
    }
    return [...doubled].flatMap(([route, [model, ids]]) =>
      [...this.entitiesOf(route)].flatMap(([source, { routes }]) =>
        routes.includes(route) && ids.has(idOf(model, source)) ? [source] : [],
      ),
    );
  }

  /** The entities of one model, by id. */
  among(model: Identified): Map<unknown, object | null> {
    const route = model.shape.routes[model.idIndex];
    const known = this.#byId.get(route);
    if (known) return known;
    const ids = this.#byId.of(route);
    for (const [source, shape] of this.entitiesOf(route)) {
      if (!shape.routes.includes(route)) continue;
      const id = idOf(model, source);
      ids.set(id, ids.has(id) ? null : source);
    }
    return ids;
  }
}
