// `encode` takes a struct in place of a record, at any depth.

import { asSequence } from '../../index.js';
import type { Properties } from '../../support/properties.js';
import type { Output } from './codec.js';
import { refuseType } from './refusal.js';

type Struct = { readonly $keys?: readonly PropertyKey[]; toJSON(): object };

/** A record of a struct's fields. Any other object stays, and so does one whose fields are also its properties. */
export function asRecord(value: object): object {
  const struct = asSequence in value ? (value as { [asSequence]?: () => Struct })[asSequence]?.() : undefined;
  return struct?.$keys?.some((key) => !(key in value)) ? struct.toJSON() : value;
}

/** The object to read a layout's members from. A struct will read back as a record, so it counts as inexact. */
export function recordOf(value: unknown, output?: Output, wanted = 'an object'): Properties {
  if (typeof value !== 'object' || value === null) refuseType(wanted, value);
  const record = asRecord(value);
  if (output && record !== value) output.inexact++;
  return record as Properties;
}
