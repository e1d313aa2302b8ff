// `assign` for one element, as `setAt` and `setAtKey` spell it. The usual store is made directly.

import type { View } from '../../protocol/view.js';
import { Adapted } from '../../protocol/views/adapted.js';
import type { Shape } from '../../protocol/views/shape.js';
import { ArrayView } from '../../protocol/views/stored.js';
import { isObject } from '../../support/properties.js';
import { fieldsOf } from '../access.js';
import { rolledBack } from '../rollback.js';
import { noted, openFrame } from '../store.js';
import { writeField } from '../top.js';
import { byReference, newWrite } from '../write.js';

export function setOne(operation: string, view: View, index: number, value: unknown): void {
  const isDone =
    view instanceof ArrayView
      ? view.$set(index, value)
      : view instanceof Adapted && storeDirectly(operation, view.$shape(), view.$source, index, value);
  if (!isDone) writeField(operation, view, index, value);
}

/** Stores into a property, or through a setter that has a primitive. It gives `false`, with nothing done, otherwise. */
export function storeDirectly(
  operation: string,
  shape: Shape,
  source: object,
  index: number,
  value: unknown,
): boolean {
  const fields = fieldsOf(shape);
  const field = fields[index];
  if (field.nesting ?? field.vetTag) return false;
  const mode = field.modeOf(source, field.key);
  if (mode !== 'setter') return mode === 'property' && field.set(source, field.key, value);
  const olds = noted({ accesses: fields, owner: source, keys: shape.keys });
  try {
    return !isObject(olds[index]) && field.set(source, field.key, value);
  } catch (error) {
    const write = newWrite(operation, byReference);
    openFrame(write, fields, source, shape.keys, false, olds).state = 'noted';
    throw rolledBack(write, error);
  }
}
