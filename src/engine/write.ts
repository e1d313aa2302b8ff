// The state of one write, and what the engine asks of a nesting.

import type { Nesting } from '../protocol/views/nesting.js';
import type { Copying, Unfolding } from '../protocol/walk/copying.js';
import type { Memo } from '../protocol/walk/memo.js';
import { inside, Refusal } from '../support/refusal.js';
import type { Access, Mode } from './access.js';
import type { Whole } from './change.js';

/** The rules that change on the way down. They are bits of one number, since a write passes them at every step. */
export type How = number;
/** The change names only what is to change, as in `patch`. */
export const partial = 1;
/** The change is an item of a list, or is taken whole: a field that it leaves out is reset. */
export const resets = 2;
/** Below a setter or in a value: a record or a collection is copied, and the old one is untouched. */
export const copying = 4;
/** Inside a model: a key that is not listed is passed over. */
export const lenient = 8;
/** Below a getter with no setter, which may give what another member holds. */
export const aliased = 16;
/** In a value: nothing may change in place, not even what a setter could not be given a copy of. */
export const inValue = 32;

export const merges = (how: How): boolean => (how & (partial | resets)) === partial;

/** Writes a change into what a place holds, and gives what the place must hold afterwards. */
export type WriteHeld = (write: Write, held: unknown, change: unknown, how: How, pool?: Pool) => unknown;

/** Writes one member, which holds `old`. */
export type WriteMember = (
  write: Write,
  frame: Frame,
  index: number,
  old: unknown,
  change: unknown,
  how: How,
  mode: Mode,
) => void;

/** Reads a change into data that no write can alter. One of the wrong shape is kept, and the write refuses it. */
export type Take = (write: Write, change: object) => unknown;

/**
 * All that tells one verb from another: what it does with an object that is given to a member which is not nested. It
 * may copy it first, and go into what is held. `assign` has none of these, and stores it even if it is the old value.
 */
export interface Verb {
  readonly take?: Take;
  readonly member?: WriteMember;
  readonly bare?: WriteHeld;
  /** Whether an object is given one change twice, where that is not told by plain equality. */
  readonly repeats?: (write: Write, earlier: Claim, claim: Claim) => boolean;
}

/** What the engine asks of a nesting: the same three steps. No change for `write` is `null` or `undefined`. */
export interface Writes {
  readonly take: Take;
  readonly member: WriteMember;
  readonly write: WriteHeld;
  /** `resolved`, so that a program without `nested` does not carry that. */
  readonly serving: (held: unknown) => Writer;
  /** For a value or a codec: notes what `held` shows now, since a setter or the program may change it out of sight. */
  readonly remember?: ((operation: string, held: object) => Memento | undefined) | undefined;
  /** Whether an edit under this key needs the whole value: a codec decodes only those, and with another id, tag or key, a child is another child. */
  readonly isWholeAt?: ((key: PropertyKey) => boolean) | undefined;
  /** For a value with no entity or reference in it: the way to give a primitive to this field, if it is a bare one. */
  readonly renewer?: ((key: PropertyKey) => Renew | undefined) | undefined;
}

/** Gives the value that takes the place of `held`, once one of its fields is to be `given`. */
export type Renew = (operation: string, place: Place, held: unknown, given: unknown) => unknown;

export interface Memento {
  /** Whether the object still shows the same. */
  isIntact(): boolean;
  /** Builds another one that does. */
  rebuilt(): unknown;
}

export type Writer = Nesting<Writes>;

/** Finds the entities that one member held when a write to it began. */
export interface Pool {
  find(model: Writer, id: unknown): unknown;
  /** Must be called before a collection of that member loses a child. */
  keep(): void;
}

/** `reference` fills this in, so that a program without one carries no code for it. */
export const linking: {
  /** Hears of each child that leaves its place. */
  drop?: (write: Write, nesting: Writer, held: unknown) => void;
  /**
   * Hears of each member that has been gone into, and now needs `next`. It says whether it has put the store off, since a
   * reference inside has come to wait for its link. `waiting` is how long `later` was before.
   */
  postpone?: (
    write: Write,
    frame: Frame,
    index: number,
    old: unknown,
    next: unknown,
    waiting: number,
  ) => boolean;
  /** Whether what is held has a reference that must be looked up again. */
  isStale?: (write: Write, nesting: Writer, held: unknown) => boolean;
} = {};

/** A path, from its last key up. To keep one costs nothing. */
export interface Place {
  readonly above: Place | undefined;
  readonly key: PropertyKey;
}

/** Some members of one object. Without `accesses`, they are its properties. */
export interface Members {
  readonly accesses: readonly Access[] | undefined;
  readonly owner: object;
  readonly keys: readonly PropertyKey[];
}

/** Writes a change into `held`, seen in one `way`, and gives what must be held afterwards. */
export type Into<Way> = (write: Write, way: Way, held: object, change: unknown, how: How) => unknown;

/** One change that has gone into an object. `claims.ts` sees to it that those of one object agree. */
export interface Claim {
  readonly held: object;
  readonly into: Into<never>;
  readonly way?: unknown;
  readonly change?: unknown;
  readonly how: How;
  readonly place?: Place | undefined;
  readonly earlier?: Claim | undefined;
  /** What its place must hold. It is not set while the change is still being made. */
  next?: unknown;
  hasChanged?: boolean;
  isChecked?: boolean;
}

/** An object that a write has gone into, with what a rollback must put back there. */
export interface Frame extends Members {
  readonly above: Frame | undefined;
  readonly place: Place | undefined;
  /** What each member held. One that has not been read is a hole. */
  readonly olds: unknown[];
  /** A copy needs no rollback. Any other frame is touched by its first store, and noted before a setter runs. */
  state: 'copy' | 'untouched' | 'touched' | 'noted';
  /** For an object behind an accessor that has been given a value: what it must be given in a rollback. */
  recalls: ((isKept: boolean) => unknown)[] | undefined;
  /** The member whose setter is running, or has thrown. */
  running: number;
}

export interface Write extends Unfolding {
  verb: Verb;
  /** What takes back each store, oldest first. */
  readonly journal: (Frame | (() => void))[];
  frame: Frame | undefined;
  /** What is being written. */
  place: Place | undefined;
  /** How many stores have changed something. Two counts tell whether anything changed in between. */
  changes: number;
  /** What is put off until all else is written, and what must be true after that. A check throws if it is not. */
  later: (() => void)[] | undefined;
  checks: (() => void)[] | undefined;
  /** The sequence that is being written into, within which references are linked, and the changes to all such. */
  target: unknown;
  roots: readonly Claim[] | undefined;
  /** The state of reading the change: see `intake.ts`. */
  taken: Memo<unknown> | undefined;
  copying: Copying | undefined;
  /** Any one `whole()` that the change has. */
  whole: Whole | undefined;
  /** What references need: see `linking.ts` in `model`. `made` has the new entities, each after its model. */
  links: unknown;
  made: unknown[] | undefined;
  /** The objects that have been gone into, and whether their changes are being made again: see `claims.ts`. */
  claims: Memo<Claim> | undefined;
  isRepeating: boolean;
  /** Whether the next store is sure to be the last thing that can fail. Then a removal need not note the old order. */
  isEnding: boolean;
}

export const byReference: Verb = {};

export function newWrite(operation: string, verb: Verb, target?: unknown): Write {
  return {
    operation,
    depth: 0,
    level: undefined,
    children: 0,
    distinct: undefined,
    verb,
    journal: [],
    frame: undefined,
    place: undefined,
    changes: 0,
    later: undefined,
    checks: undefined,
    target,
    roots: undefined,
    taken: undefined,
    copying: undefined,
    whole: undefined,
    links: undefined,
    made: undefined,
    claims: undefined,
    isRepeating: false,
    isEnding: false,
  };
}

/** Puts a path at the front of a refusal's own, and gives the error back to be thrown. */
export function below(place: Place | undefined, error: unknown): unknown {
  // The top of a checkpoint's tree has no key.
  for (; place?.key !== undefined; place = place.above) error = inside(place.key, error);
  return error;
}

/** Refuses what is being written, or its member `key`. */
export function refuseAt(
  { place }: { readonly place?: Place | undefined },
  reason: string,
  key?: PropertyKey,
  Class: ErrorConstructor = TypeError,
): never {
  throw below(key === undefined ? place : { above: place, key }, new Refusal(Class, reason));
}

/** A change for a member, in a form that no write can alter. It may hold objects of the target. */
export function taken(write: Write, nesting: Writer | undefined, change: unknown): unknown {
  const take = typeof change === 'object' && change && (nesting ?? write.verb).take;
  return take ? take(write, change) : change;
}

export function pathOf(place: Place | undefined): PropertyKey[] {
  return place ? [...pathOf(place.above), place.key] : [];
}
