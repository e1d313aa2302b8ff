// The builder of a codec. What it holds is never written into: a change is made to the encoded form, which is decoded.

import { writeData } from '../../engine/bare.js';
import { attempt, shows } from '../../engine/by-content.js';
import { newNesting } from '../../engine/nestings.js';
import { copying, merges, taken } from '../../engine/write.js';
import { copied } from '../../protocol/walk/copying.js';
import { isNullish, isObject } from '../../support/properties.js';
import { rising } from '../../support/refusal.js';
import { build, type Builder, builderOf, classOf, messageOf, remember } from './builder.js';

export function codecBuilder(
  encode: (held: unknown) => unknown,
  decode: (plain: unknown) => unknown,
): Builder {
  const show = (held: unknown): unknown => {
    try {
      return isNullish(held) ? held : encode(held);
    } catch (cause) {
      throw rising(classOf(cause), 'encode', messageOf(cause), { cause });
    }
  };
  const builder: Builder = newNesting<Builder>({
    kind: 'codec',
    show,
    take: (write, change) => taken(write, undefined, change),
    write(write, held, change, how) {
      if (isNullish(held)) return build(write, builder, change);
      const { changes } = write;
      // A patch merges into a copy of the encoded form, which is no change to the target yet.
      const plain =
        merges(how) && isObject(change) ? writeData(write, show(held), change, how | copying) : change;
      write.changes = changes;
      if (shows(write, builder, held, plain)) return held;
      // The data may differ only in form.
      const built = build(write, builder, plain);
      return isObject(built) &&
        shows(
          write,
          builder,
          held,
          attempt(() => show(built)),
        )
        ? held
        : built;
    },
    isWholeAt: () => true,
    load: (walk, plain) => decode(copied(walk, plain)),
    remember: (operation, held) => remember(builder, operation, held),
  });
  return builder;
}

const same = (value: unknown): unknown => value;

/** The builder of a collection's child, which is its only argument. With none, the items are JSON data. */
export function childOf(operation: string, given: unknown[]): Builder {
  // A model that is read before its declaration has run may be `undefined`, and must not pass for no child.
  return given.length ? builderOf(operation, given[0]) : codecBuilder(same, same);
}
