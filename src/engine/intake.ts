// Reading a change before the first write. It may hold objects of the target, as in
// `patch(state, { previous: state.current, current: { n: 2 } })`, and a write would change them before they are read.

import { Adapted } from '../protocol/views/adapted.js';
import type { Shape } from '../protocol/views/shape.js';
import { copied, newCopying } from '../protocol/walk/copying.js';
import { depthLimit, tooDeep } from '../protocol/walk/depth.js';
import { Memo } from '../protocol/walk/memo.js';
import type { Properties } from '../support/properties.js';
import { fieldsOf } from './access.js';
import { unwrapped, Whole } from './change.js';
import { hasKeyIn } from './plain-forms.js';
import type { Write, Writer } from './write.js';

/** Down to this depth, a child is not remembered: so few levels cannot hold a cycle or many paths. */
const shallow = 4;
/** In the memo, for an object that is being read. */
const open = {};

/** A change in a form that no write can alter. What `nesting` declares becomes plain data. */
export function taken(write: Write, nesting: Writer | undefined, change: unknown): unknown {
  if (typeof change !== 'object' || !change || !(nesting ?? write.verb.copyObject)) return change;
  if (!nesting) return takenBare(write, change);
  if (change instanceof Whole) {
    write.hasWhole = true;
    return new Whole(taken(write, nesting, change.value));
  }
  const value = ++write.depth > shallow ? takenOnce(write, nesting, change) : nesting.take(write, change);
  write.depth--;
  return value;
}

function takenOnce(write: Write, nesting: Writer, change: object): unknown {
  const memo = (write.taken ??= new Memo());
  const object = change instanceof Adapted ? change.$source : change;
  const known = memo.find(object, nesting);
  if (known === open || write.depth > 2 * depthLimit) tooDeep(write);
  if (known) return known;
  memo.keep(object, nesting, open);
  return memo.keep(object, nesting, nesting.take(write, change));
}

/** `taken`, for what no nesting declares. */
export function takenBare(write: Write, change: object): unknown {
  const { copyObject, unfolds } = write.verb;
  if (!copyObject) return change;
  write.copying ??= newCopying(
    write.operation,
    (walk, value) => {
      if (!(value instanceof Whole)) return copyObject(walk, value);
      write.hasWhole = true;
      return new Whole(copied(walk, value.value));
    },
    unfolds ? null : undefined,
  );
  return copied(write.copying, change);
}

/** A change that is about to be stored or built from. */
export function withoutWholes(write: Write, change: unknown): unknown {
  return write.hasWhole ? unwrapped({ operation: write.operation, depth: 0 }, change) : change;
}

/** Reads the fields of a plain form that a shape lists. */
export function takenFields(write: Write, shape: Shape, plain: Properties): Properties {
  const copy = {};
  const fields = fieldsOf(shape);
  for (let index = 0; index < fields.length; index++) {
    const field = fields[index];
    const value = field.from(plain);
    if (typeof value === 'object') field.to(copy, taken(write, field.nesting, value));
    else if (value !== undefined || hasKeyIn(plain, field.key)) field.to(copy, value);
  }
  return copy;
}
