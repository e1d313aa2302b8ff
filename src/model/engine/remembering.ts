import { plainCopyOf } from '../../operations/copy/plain-copies.js';
import { matches } from '../../protocol/walk/matches.js';
import { type Builder, newLoading } from './builder.js';

/** `Nesting.remember` for a value's model or a codec. */
export function remember({ show, load }: Builder, operation: string, held: object): () => unknown {
  let plain: unknown;
  try {
    plain = plainCopyOf(operation, show(held));
  } catch {
    // A child that cannot be shown, such as an invalid date, may still be replaced.
    return () => held;
  }
  return () =>
    matches(operation, show(held), plain) ? held : load(newLoading({ operation, depth: 0 }), plain);
}
