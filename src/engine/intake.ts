// Copying a change that no nesting declares, before the first write. It may hold objects of the target, as in
// `patch(state, { previous: state.current, current: { n: 2 } })`, and a write would change them before they are read.

import { copied, copyIfPlain, type Copying, newCopying } from '../protocol/walk/copying.js';
import { Whole } from './change.js';
import type { Take, Write } from './write.js';

/** Copies plain data, also inside a `whole()`. */
export const takePlain: Take = (write, change) => {
  const copyObject = (walk: Copying, value: object): object => {
    if (!(value instanceof Whole)) return copyIfPlain(walk, value);
    return (write.whole = new Whole(copied(walk, value.value), value.strip));
  };
  return copied((write.copying ??= newCopying(write.operation, copyObject)), change);
};

/** A change that is about to be stored or built from. */
export function withoutWholes(write: Write, change: unknown): unknown {
  return write.whole ? write.whole.strip({ operation: write.operation, depth: 0 }, change) : change;
}
