// A part inside a value. The value is never written into, so its successor has a new part. That first takes over all that
// the old part holds, and then gets the change as any part would.

import { type Field, fieldsOf } from '../../engine/access.js';
import { Edits, isNamed, unnamed, Whole } from '../../engine/change.js';
import { containerOf, contentOf } from '../../engine/containers.js';
import { writeHeld } from '../../engine/inside.js';
import { hasKeyIn, isUsual } from '../../engine/plain-forms.js';
import { refill } from '../../engine/refill.js';
import { gives } from '../../engine/store.js';
import { assignFrom } from '../../engine/top.js';
import {
  copying,
  type How,
  inValue,
  lenient,
  merges,
  partial,
  refuseAt,
  resets,
  type Writer,
} from '../../engine/write.js';
import { plainCopyOf } from '../../operations/copy/plain-copies.js';
import { open } from '../../protocol/open.js';
import { isAbsent } from '../../protocol/view.js';
import { Adapted, alike } from '../../protocol/views/adapted.js';
import { itemAt, type PartNesting, resolved, type Row } from '../../protocol/views/nesting.js';
import { copied, countChild } from '../../protocol/walk/copying.js';
import { enter, leave } from '../../protocol/walk/depth.js';
import { isObject } from '../../support/properties.js';
import { Heir, here, type Loading, under } from './builder.js';
import type { Links } from './linking.js';
import type { StoreAll } from './loader-template.js';
import { only, readIfReady, throughEngine } from './storing.js';

/** The new part is written in place. Any data in it that is not its own is copied first. */
export const withinValue = (how: How): How => (how & ~copying) | inValue | lenient;

/** Gives the member of a new object its part. */
export function inherit(
  walk: Loading,
  field: Field,
  source: object,
  { old, change, how }: Heir,
  storeAll: StoreAll,
): void {
  const { key, nesting } = field;
  const mode = field.modeOf(source, key);
  const fresh = readIfReady(field, source);
  // A whole change gives what a load would: a member that it leaves out has its default, and not the old value.
  if (change instanceof Whole) [change, how] = [change.value, how & ~partial];
  if (!merges(how) && !(change instanceof Edits))
    [change, how] = [withDefaults(walk, nesting, fresh, change), how | resets];
  let part = successor(walk, nesting as PartNesting, fresh, old, storeAll);
  if (isNamed(change))
    part = throughEngine(walk, (write) => {
      const waiting = write.later?.length;
      const next = writeHeld(write, key, nesting, part, change, withinValue(how)) as object;
      // The value must be linked before a setter can copy it.
      if (write.later && write.later.length !== waiting) (write.links as Links).lastCopy = write.later.length;
      return next;
    });
  if (mode === 'getter' && Array.isArray(part) && Array.isArray(fresh) && refill(fresh, part)) part = fresh;
  // A getter with no setter may have given only a copy.
  const isHeld =
    mode !== 'setter' &&
    (part === readIfReady(field, source) ||
      (mode === 'getter' && gives(walk.operation, only(field, source), 0, part)));
  if (!isHeld && !field.set(source, key, part)) refuseAt(here, 'is read-only');
}

function withDefaults(walk: Loading, nesting: Writer | undefined, fresh: unknown, change: unknown): unknown {
  const struct = nesting?.kind === 'part' && isObject(fresh) && nesting.show(fresh);
  if (!(struct instanceof Adapted && isObject(change) && isUsual(change))) return change;
  const full = { ...change };
  for (const field of fieldsOf(struct.$shape())) {
    const own = readIfReady(field, struct.$source);
    if (hasKeyIn(change, field.key))
      field.to(full, withDefaults(walk, field.nesting, own, field.from(change)));
    else if (own !== undefined && !isAbsent(own) && field.modeOf(struct.$source, field.key) !== 'getter')
      field.to(full, field.nesting ? plainCopyOf(walk.operation, field.nesting.show(own)) : own);
  }
  return full;
}

/** The new object's own part, or one that `nested` makes, with all that the `old` one holds. */
function successor(
  walk: Loading,
  nesting: PartNesting,
  fresh: unknown,
  old: object,
  storeAll: StoreAll,
): object {
  enter(walk, old, undefined, nesting);
  countChild(walk, old);
  let part: object;
  if (Array.isArray(old)) {
    part = old.map((item: unknown, index) => {
      try {
        return isObject(item)
          ? successor(walk, nesting, Array.isArray(fresh) && fresh[index], item, storeAll)
          : item;
      } catch (error) {
        throw under(index, error);
      }
    });
  } else {
    const made = isObject(fresh) && !Array.isArray(fresh) ? fresh : nesting.make?.();
    part = isObject(made) ? made : refuseAt(here, 'needs a new child; give nested() a make function');
    takeOver(walk, nesting.show(part), nesting.show(old), storeAll);
  }
  leave(walk);
  return part;
}

function takeOver(walk: Loading, part: unknown, old: unknown, storeAll: StoreAll): void {
  // A function may show a child through any view.
  if (!alike(part, old))
    return assignFrom(walk.operation, part, open(walk.operation, plainCopyOf(walk.operation, old)));
  const { $source: source } = part as Adapted;
  const fields = fieldsOf((part as Adapted).$shape());
  const values = fields.map((field) => {
    const held = readIfReady(field, (old as Adapted).$source);
    if (isAbsent(held) || (held === undefined && field.lacks((old as Adapted).$source, field.key)))
      return unnamed;
    return field.nesting?.kind === 'part' && isObject(held)
      ? new Heir(held, unnamed, 0)
      : carried(walk, field.nesting, held);
  });
  storeAll(
    walk,
    fields,
    source,
    values,
    0,
    values.map(() => true),
  );
  // A getter with no setter may give data of the part's own. What it makes anew at each read is computed.
  fields.forEach((field, index) => {
    const [value, own] = [values[index], !field.nesting && readIfReady(field, source)];
    if (!isObject(value) || !isObject(own) || field.modeOf(source, field.key) !== 'getter') return;
    if (own !== field.get(source, field.key) || gives(walk.operation, only(field, source), 0, value)) return;
    const container = containerOf(undefined, own);
    if (
      !container ||
      container !== containerOf(undefined, value) ||
      !refill(own, contentOf(container, value))
    )
      refuseAt(here, 'is read-only, and cannot be carried over to the new value; nest it', field.key);
  });
}

/** What the new part holds where the old one has `held`: the same child, or a copy of data or of a collection. */
function carried(walk: Loading, given: Writer | undefined, held: unknown): unknown {
  if (!given || !isObject(held)) return copied(walk, held);
  const nesting = resolved(given, held);
  if (nesting.kind !== 'collection') return held;
  const { collection } = nesting;
  const entries = collection
    .entries(held)
    .map((entry, index) =>
      collection.get
        ? [(entry as Row)[0], carried(walk, nesting.item, (entry as Row)[1])]
        : carried(walk, itemAt(nesting, index), entry),
    );
  return collection.create(entries, held);
}
