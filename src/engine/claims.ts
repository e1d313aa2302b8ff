// One object takes one value, on however many paths a write meets it.

import { equalValues, exactly } from '../equality/equal-values.js';
import { Edits } from './change.js';
import { writeMembers } from './members.js';
import {
  aliased,
  copying,
  type How,
  type Lined,
  partial,
  type Place,
  refuseAt,
  type Write,
} from './write.js';

/** Writes a change into `held`, seen in one `way`, and gives what must be held afterwards. */
export type Into<Way> = (write: Write, way: Way, held: object, change: unknown, how: How) => unknown;

/** One change that has gone into an object. */
interface Claim {
  readonly into: Into<never>;
  readonly way: unknown;
  readonly change: unknown;
  readonly how: How;
  readonly place: Place | undefined;
  readonly earlier: Claim | undefined;
  /** What its place must hold. It is not set while the change is still being made. */
  next: unknown;
  hasChanged?: boolean;
  isChecked?: boolean;
}

/** Runs `into`, unless the object has had that very change. If it has had another, the two must agree in the end. */
export function once<Way>(
  write: Write,
  into: Into<Way>,
  way: Way,
  held: object,
  change: unknown,
  how: How,
): unknown {
  const claims = (write.claims ??= claimsOfRoots(write, how)) as Map<object, Claim>;
  const earlier = claims.get(held);
  const claim: Claim = {
    into,
    way,
    change,
    how,
    place: write.place,
    earlier,
    next: undefined,
    hasChanged: false,
  };
  const same = earlier && sameClaim(write, claim, earlier);
  const { changes } = write;
  if (!same) claims.set(held, claim);
  claim.next = same ? (same.next ?? held) : into(write, way, held, change, how);
  // If this has changed nothing, it agrees with the changes that were done before it.
  if (earlier && !same && (write.changes > changes || !earlier.next) && !write.isRepeating)
    (write.checks ??= []).push(expectAgreement.bind(undefined, write, held));
  // A setter on this path must hear of a change that was made through another.
  if (earlier?.hasChanged && !write.isRepeating) write.changes++;
  claim.hasChanged = write.changes > changes && claim.next === held;
  return claim.next;
}

const intoRoot: Into<Lined> = (write, { accesses, keys, changes }, owner, _change, how) =>
  writeMembers(write, accesses, owner, keys, changes, how);

/** A cycle may lead back to the target itself. */
function claimsOfRoots({ roots }: Write, how: How): Map<object, Claim> {
  const claims = new Map<object, Claim>();
  for (const way of roots ?? [])
    claims.set(way.owner, {
      into: intoRoot,
      way,
      change: way,
      how: how & partial,
      place: undefined,
      earlier: undefined,
      next: undefined,
    });
  return claims;
}

function sameClaim(write: Write, claim: Claim, latest: Claim): Claim | undefined {
  const { way, change, how } = claim;
  // Only the last few are looked at, or an object in many places would cost their square.
  for (let same: Claim | undefined = latest, turn = 0; same && turn < 8; same = same.earlier, turn++)
    if (same.way === way && same.how === how && areSame(write, same.change, change)) return same;
  // A diff tells all that changes in each place, so two different lists of edits stand for two different values.
  const areEdits = latest.change instanceof Edits && change instanceof Edits && latest.way === way;
  if (areEdits && !((latest.how | how) & (aliased | copying)) && !areSame(write, latest.change, change))
    twoValues(claim);
  return undefined;
}

/** Makes each change to an object again. Should one of them change anything, they disagree. */
function expectAgreement(write: Write, held: object): void {
  const { changes } = write;
  const latest = write.claims?.get(held) as Claim;
  // One look at each object is enough.
  if (latest.isChecked) return;
  latest.isChecked = write.isRepeating = true;
  for (let claim: Claim | undefined = latest; claim && changes; claim = claim.earlier) {
    write.place = claim.place;
    // A place that got a copy has no say in the original.
    if ((claim.next ?? held) === held && !(claim.how & copying))
      claim.into(write, claim.way as never, held, claim.change, claim.how);
    if (write.changes > changes) twoValues(latest);
  }
}

function areSame(write: Write, left: unknown, right: unknown): boolean {
  if (!(left instanceof Edits && right instanceof Edits))
    return equalValues(write.operation, left, right, exactly);
  return (
    left.keys.length === right.keys.length &&
    left.keys.every(
      (key, turn) => key === right.keys[turn] && areSame(write, left.changes[turn], right.changes[turn]),
    )
  );
}

function twoValues(claim: Claim): never {
  return refuseAt(
    claim,
    'stands in another place too, and is given two values; put a copy in one of them first',
  );
}
