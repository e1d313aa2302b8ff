// What a checkpoint remembers: a tree with one node for each object that it can reach. `saving.ts` builds it, and
// `undo.ts` plays it back.

import type { Collection } from '../../protocol/views/nesting.js';
import type { Shape } from '../../protocol/views/shape.js';
import { isObject } from '../../support/properties.js';
import { fieldsOf } from '../access.js';
import type { Taping } from './tape.js';
import type { Members, Memento } from '../write.js';

export const none: never[] = [];

/** One object as it was. It is also the place where that was met. */
export class Saved implements Members {
  accesses: Members['accesses'] = undefined;
  owner: object;
  keys: Members['keys'] = none;
  /** What each member held. */
  values: readonly unknown[] = none;
  /** The nodes of the members or entries that were objects, by position. */
  children: (Saved | undefined)[] = none;
  /** Only the usual object, with listed members in an ordinary place, goes without. */
  rest: Rest | undefined = undefined;

  constructor(
    readonly held: object,
    readonly above: Saved | undefined,
    readonly key: PropertyKey,
  ) {
    this.owner = held;
  }
}

export interface Rest {
  /** For a container: what it held. */
  collection?: Collection;
  content?: readonly unknown[];
  /** For a list whose items have no nodes yet: what they held. */
  taped?: { readonly shape: Shape; readonly taping: Taping; readonly tape: readonly unknown[] };
  /** For an object that may gain and lose keys: those that it had. */
  order?: readonly string[];
  /** Set for a container that is left as it is, since its setter gets a copy with the old content. */
  isCopied?: boolean;
  /** Where the getter makes its value anew at each read, so that only the content can tell a change: that value. */
  made?: object;
  /** For an object under a codec. Its inside is played back only if its encoded form has changed. */
  encoded?: { readonly memento: Memento; roots: readonly Saved[] };
}

/** Gives an object on a tape the node that it would have had. */
export function unpack(
  saved: Saved,
  shape: Shape,
  taping: Taping,
  tape: readonly unknown[],
  at: number,
): Saved {
  const { keys, routes } = shape;
  saved.accesses = fieldsOf(shape);
  saved.keys = keys;
  const values = (saved.values = tape.slice(at, (at += keys.length)));
  saved.children = new Array<Saved>(keys.length);
  for (let index = 0; index < keys.length; index++) {
    const [inner, held] = [taping.children[index], values[index]];
    if (!inner) continue;
    if (isObject(held))
      saved.children[index] = unpack(
        new Saved(held, saved, keys[index]),
        routes[index].nesting?.shape as Shape,
        inner,
        tape,
        at,
      );
    at += inner.width;
  }
  return saved;
}
