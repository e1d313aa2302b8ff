// Finding a new object in the graph, so that its references can be linked.

import { fieldsOf } from '../../engine/access.js';
import { gives } from '../../engine/store.js';
import { pathOf, refuseAt, type Write } from '../../engine/write.js';
import { only } from './storing.js';
import { type Member, type Pointer, surveyOf } from './survey.js';

/**
 * Gives a function that finds a new object in the graph. A setter or an observable may have stored a copy of it, or a
 * proxy. That is known by where it stands, and by its other fields.
 */
export function locator(
  write: Write,
  pointers: readonly Pointer[],
): (pending: Member & { readonly found: unknown }) => object {
  const nameOf = ({ place, key }: Member): string => JSON.stringify([...pathOf(place), key].map(String));
  let owners: Set<object> | undefined,
    again: Set<object> | undefined,
    byPath: Map<string, Pointer> | undefined;
  return (pending) => {
    if ((owners ??= new Set(pointers.map(({ owner }) => owner))).has(pending.owner)) return pending.owner;
    const found = (byPath ??= new Map(pointers.map((each) => [nameOf(each), each]))).get(nameOf(pending));
    const isCopy =
      found?.shape &&
      fieldsOf(found.shape).every(
        (field) =>
          field.nesting ??
          (field.modeOf(found.owner, field.key) === 'getter' ||
            gives(write.operation, only(field, found.owner), 0, field.get(pending.owner, field.key))),
      );
    // A getter that makes a copy at each read shows another one each time.
    if (
      isCopy &&
      (again ??= new Set(surveyOf([write.target]).pointers.map(({ owner }) => owner))).has(found.owner)
    )
      return found.owner;
    // It was linked before anything could copy it.
    if (pending.found) return pending.owner;
    return refuseAt(
      pending,
      'is in an object that is copied before it is linked; store what the setter is given',
      pending.key,
    );
  };
}
