// What may lie in a nesting, or under a shape, at any depth. It goes by the declarations alone.

import type { Writer } from '../../engine/write.js';
import { innerNestings } from '../../protocol/views/nesting.js';
import type { Route, Shape } from '../../protocol/views/shape.js';

interface Reach {
  hasEntities: boolean;
  hasReferences: boolean;
  /** The routes of those entities, any of which a model may take as its id. Nothing is known of an adapter that is only a function. */
  ids: Set<Route> | undefined;
}

const reaches = /* @__PURE__ */ new WeakMap<object, Reach>();

const nestingsIn = ({ routes }: Shape): Writer[] =>
  routes.flatMap(({ nesting }) => (nesting as Writer | undefined) ?? []);

export function reachOf(start: Writer | Shape): Reach {
  let reach = reaches.get(start);
  if (reach) return reach;
  reach = { hasEntities: false, hasReferences: false, ids: new Set() };
  const all = new Set('routes' in start ? nestingsIn(start) : [start]);
  for (const nesting of all) {
    const { kind, shape } = nesting;
    if (kind === 'part' && !shape) reach = { hasEntities: true, hasReferences: true, ids: undefined };
    if (kind === 'entity') for (const route of shape.routes) reach.ids?.add(route);
    reach.hasEntities ||= kind === 'entity';
    reach.hasReferences ||= kind === 'reference';
    for (const inner of shape ? nestingsIn(shape) : innerNestings(nesting)) all.add(inner);
  }
  reaches.set(start, reach);
  return reach;
}

/** Whether a nesting holds only data: no entity, and no reference. */
export function isInert(nesting: Writer): boolean {
  const { hasEntities, hasReferences } = reachOf(nesting);
  return !hasEntities && !hasReferences;
}
