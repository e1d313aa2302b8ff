// One object takes one value, on however many paths a write meets it.

import { equalValues, exactly } from '../equality/equal-values.js';
import { Memo } from '../protocol/walk/memo.js';
import { type Claim, copying, type How, type Into, refuseAt, type Write } from './write.js';

/** Runs `into`, unless the object has had that very change. If it has had another, the two must agree in the end. */
export function once<Way>(
  write: Write,
  into: Into<Way>,
  way: Way,
  held: object,
  change: unknown,
  how: How,
): unknown {
  let { claims } = write;
  if (!claims) {
    claims = write.claims = new Memo();
    // A cycle may lead back to the target itself.
    for (const root of write.roots ?? []) claims.keep(root.held, 0, root);
  }
  const earlier = claims.find(held, 0);
  const { changes, place } = write;
  const claim: Claim = { held, into, way, change, how, place, earlier, next: undefined, hasChanged: false };
  const same = earlier && sameClaim(write, claim);
  if (!same) claims.keep(held, 0, claim);
  claim.next = same ? (same.next ?? held) : into(write, way, held, change, how);
  if (earlier && !write.isRepeating) {
    // If this has changed nothing, it agrees with the changes that were done before it.
    if (!same && (write.changes > changes || !earlier.next))
      (write.checks ??= []).push(expectAgreement.bind(undefined, write, held));
    // A setter on this path must hear of a change that was made through another.
    if (earlier.hasChanged) write.changes++;
  }
  claim.hasChanged = write.changes > changes && claim.next === held;
  return claim.next;
}

function sameClaim(write: Write, claim: Claim): Claim | undefined {
  // Only the last few are looked at, or an object in many places would cost their square.
  for (let same = claim.earlier, turn = 0; same && turn < 8; same = same.earlier, turn++)
    if (same.way === claim.way && (write.verb.repeats ?? repeats)(write, same, claim)) return same;
  return undefined;
}

export function repeats(write: Write, earlier: Claim, claim: Claim): boolean {
  return earlier.how === claim.how && equalValues(write.operation, earlier.change, claim.change, exactly);
}

/** Makes each change to an object again. Should one of them change anything, they disagree. */
function expectAgreement(write: Write, held: object): void {
  const { changes } = write;
  const latest = write.claims?.find(held, 0) as Claim;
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

export function twoValues(claim: Claim): never {
  return refuseAt(
    claim,
    'stands in another place too, and is given two values; put a copy in one of them first',
  );
}
