// A struct for `JSON.stringify`. Each call of a `toJSON` is slow, so the children are given as records at once.

import { fieldsOf } from '../engine/access.js';
import type { Adapted } from '../protocol/views/adapted.js';
import { Handle } from '../protocol/views/handle.js';
import { type Nesting, shownUnder } from '../protocol/views/nesting.js';
import type { Shape } from '../protocol/views/shape.js';
import { isObject } from '../support/properties.js';
import { risen } from '../support/refusal.js';
import { times } from '../support/times.js';

/** `nested` puts this on `Adapted`, so that no other program carries it. Only `JSON.stringify` gives a key. */
export function toJSON(this: Adapted, key?: string): object {
  return key === undefined ? Handle.prototype.toJSON.call(this) : recordOf(this.$shape(), this.$source);
}

function recordOf(shape: Shape, source: object): object {
  const record = {};
  for (const field of fieldsOf(shape)) {
    const held = field.get(source, field.key);
    field.to(record, field.nesting ? jsonUnder(field.key, field.nesting, held) : held);
  }
  return record;
}

function jsonUnder(key: PropertyKey, nesting: Nesting, held: unknown): unknown {
  try {
    return jsonOf(nesting, held);
  } catch (error) {
    throw risen(key, error);
  }
}

/** It goes only into children whose shape is known without a choice, and into arrays of those. They form no cycle. */
function jsonOf(nesting: Nesting, held: unknown): unknown {
  if (!Array.isArray(held))
    return nesting.shape && isObject(held) ? recordOf(nesting.shape, held) : nesting.show(held);
  const item =
    nesting.kind === 'collection'
      ? nesting.collection.isArray && nesting.item
      : nesting.kind === 'part' && nesting;
  return item
    ? times(held.length, (index) =>
        Array.isArray(held[index])
          ? shownUnder(index, item, held[index])
          : jsonUnder(index, item, held[index]),
      )
    : nesting.show(held);
}
