// The forms of a change. It is a new value or a partial one, `whole(value)`, or `Edits`. Every verb spells one of those.

import type { Walk } from '../protocol/walk/depth.js';
import type { Name } from '../support/properties.js';

/** Stands for a member that the change does not name. To remove one, a change has `absent`. */
export const unnamed: unique symbol = /* @__PURE__ */ Symbol();

/** The first test spares V8 a general comparison. */
export function isNamed(change: unknown): boolean {
  return typeof change !== 'symbol' || change !== unnamed;
}

/** What `whole` gives. Having a method, it is no sequence, so it cannot pass for a record. */
export class Whole {
  declare readonly value: unknown;
  /** Takes every `whole()` out of a change. It comes with each one, so that no other program carries it. */
  declare readonly strip: (walk: Walk, change: unknown) => unknown;

  constructor(value: unknown, strip: Whole['strip']) {
    this.value = value;
    this.strip = strip;
  }

  toJSON(): unknown {
    return this.value;
  }
}

/** Changes under some keys of a value, as `setAtPath` and `applyDiff` spell them. No other key is read or written. */
export abstract class Edits {
  /** Names, or the indexes of a list. */
  abstract readonly keys: readonly PropertyKey[];
  /** For each key: further edits, a new value, or `absent`. */
  abstract readonly changes: readonly unknown[];
  /** For a list: its length afterwards. */
  abstract readonly size: number;
  /** The plain form that the edits would give what is held. It changes nothing. */
  abstract outcome(): unknown;
  /** The change for each of a struct's keys, or `unnamed`. */
  abstract linedUp(keys: readonly Name[]): unknown[];
}
