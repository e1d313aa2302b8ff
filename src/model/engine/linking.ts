// Linking references, once all else is done. One survey of the graph finds the entities.

import { modeAt } from '../../engine/access.js';
import { shows } from '../../engine/by-content.js';
import { writeInside } from '../../engine/inside.js';
import { heldAt, openFrame } from '../../engine/store.js';
import {
  below,
  copying,
  type Frame,
  type How,
  refuseAt,
  resets,
  taken,
  type Write,
  type Writer,
} from '../../engine/write.js';
import { eachChild } from '../../protocol/views/nesting.js';
import type { Route } from '../../protocol/views/shape.js';
import { Memo } from '../../protocol/walk/memo.js';
import { shown } from '../../support/errors.js';
import { isObject } from '../../support/properties.js';
import { Refusal } from '../../support/refusal.js';
import { type Builder, Held, here, type Loading, under, writeOf } from './builder.js';
import { Directory } from './directory.js';
import { expectId } from './ids.js';
import { reachOf } from './reach.js';
import { locator } from './locator.js';
import { type Member, type Pointer, type Postponed, type Survey, surveyOf } from './survey.js';

/** A change to a member that has been put off. One without a `frame` is for an object that has just been made. */
interface Pending extends Member {
  readonly change: unknown;
  readonly how: How;
  readonly frame: Frame | undefined;
  /** The entity that the id named in its turn, and how to look it up again. */
  readonly found: { readonly entity: unknown; readonly walk: Loading } | undefined;
}

export interface Links {
  pending: Pending[];
  /** The children that have left their place. */
  readonly dropped: Held[];
  readonly postponed: Postponed;
  /** How long `write.later` was when a change to a copy was last put off. */
  lastCopy: number;
  directory: Directory | undefined;
  /** While the references are being linked: the entities that no reference may keep. */
  gone: Pick<Set<unknown>, 'has'> | undefined;
}

export function linksOf(write: Write): Links {
  return (write.links ??= {
    pending: [],
    dropped: [],
    postponed: new Map(),
    lastCopy: 0,
    directory: undefined,
    gone: undefined,
  } satisfies Links) as Links;
}

/** Gives the links, and sees to it that they are worked off. The engine can tell from `later` that something waits. */
export function scheduled(write: Write): Links {
  const links = linksOf(write);
  (write.later ??= []).push(() => linkAll(write, links));
  return links;
}

const pointsAtGone = (write: Write, { access, owner, key }: Member): boolean =>
  isStale(write, access.nesting as Writer, access.get(owner, key));

/** While the references are being linked: whether a held value points at an entity that has gone. */
export function isStale(write: Write, nesting: Writer, held: unknown): boolean {
  const gone = (write.links as Links | undefined)?.gone;
  if (gone && nesting.kind === 'part' && reachOf(nesting).hasReferences)
    return surveyOf([new Held(nesting as Builder, held)]).pointers.some((each) => pointsAtGone(write, each));
  let found = !!gone && nesting.kind === 'reference' && gone.has(held);
  if (gone && nesting.kind === 'collection' && isObject(held))
    eachChild(nesting, held, (item, child) => (found ||= isStale(write, item, child)));
  return found;
}

/** The entity that an id names: `undefined` for none, and `null` for two. */
export function find(walk: Loading, target: Writer, id: unknown): object | null | undefined {
  const write = writeOf(walk);
  const links = linksOf(write);
  if (isObject(id)) return undefined;
  links.directory ??= new Directory(write, (id) => surveyOf([write.target], undefined, id).entities, true);
  return links.directory.find(walk, target, id);
}

export function entityWith(walk: Loading, target: Writer, id: unknown): object {
  if (isObject(id))
    refuseAt(here, 'is a reference, so it takes the id, which is a primitive, and not the object');
  expectId(here, id);
  const found = find(walk, target, id);
  if (found) return found;
  const none = linksOf(writeOf(walk)).gone
    ? 'no entity has in what is loaded or written'
    : 'no entity has yet; make can read only a reference that points backwards';
  return refuseAt(
    here,
    `points at the id ${shown(id)}, which ${found === null ? 'two entities have' : none}`,
  );
}

const everything = { has: () => true };

function linkAll(write: Write, links: Links): void {
  if (!links.pending.length && !links.dropped.length) return;
  const gone = new Set<unknown>();
  while (links.pending.length || links.dropped.length) {
    const survey = (id?: Route): Survey => surveyOf([write.target], links.postponed, id);
    // Where references are merely pointed elsewhere, it is enough to look at the entities that they may name.
    const isWhole = gone.size || links.dropped.length || links.pending.some(({ frame }) => !frame);
    const { entities, pointers } = isWhole ? survey() : surveyOf([]);
    links.directory = new Directory(write, (id) => (isWhole ? entities : survey(id).entities), false);
    // A `Map` whose keys are references may own entities. It goes first, and another survey then finds those.
    const owns = ({ access }: Pending): boolean => reachOf(access.nesting as Writer).hasEntities;
    const isLast = !links.pending.some(owns);
    const batch = links.pending.filter((each) => isLast || owns(each));
    links.pending = links.pending.filter((each) => !isLast && !owns(each));
    const hasDrops = isLast && links.dropped.length > 0;
    const dropped = hasDrops ? surveyOf(links.dropped.splice(0)).entities.keys() : [];
    for (const source of dropped) if (!entities.has(source)) gone.add(source);
    if (hasDrops) for (const twin of links.directory.twins()) gone.add(twin);

    const ownerOf = locator(write, pointers);
    for (const each of batch) {
      // What a new object holds is only the default of its class.
      links.gone = each.frame && !each.found ? gone : everything;
      linkOne(write, each, each.frame ? each.owner : ownerOf(each));
    }
    links.gone = gone;
    if (gone.size) relink(write, pointers);
  }
  links.directory = links.gone = undefined;
  links.lastCopy = 0;
}

/** Looks each reference to an entity that has gone up again, since another may have its id now. */
function relink(write: Write, pointers: readonly Pointer[]): void {
  const { claims } = write;
  const stale = pointers.filter((each) => pointsAtGone(write, each));
  for (const { access, owner, key, place } of new Set(stale.map((each) => each.above ?? each))) {
    const nesting = access.nesting as Writer;
    const change = taken(write, nesting, nesting.show(access.get(owner, key)));
    // The member may have had this very change already, and must not be passed over for that.
    write.claims = new Memo();
    write.place = place;
    const frame = openFrame(write, [access], owner, [key], false);
    writeInside(write, frame, 0, heldAt(frame, 0), change, resets, modeAt(frame, 0));
    if (isStale(write, nesting, access.get(owner, key)))
      refuseAt({ place }, 'is read-only, and points at an entity that the write replaces', key);
  }
  write.claims = claims;
}

function linkOne(
  write: Write,
  { access, key, place, change, how, frame, found }: Pending,
  owner: object,
): void {
  const old = heldAt({ accesses: [access], owner, keys: [key] }, 0);
  if (found && old === found.entity && old === (access.nesting as Builder).find?.(found.walk, change)) return;
  const isEmptyDefault =
    !frame &&
    how & copying &&
    shows(write, access.nesting as Writer, old, change) &&
    !Object.keys(change as object).length;
  write.place = place;
  write.frame = undefined;
  const own = frame ?? openFrame(write, [access], owner, [key], false);
  try {
    writeInside(
      write,
      own,
      own.keys.indexOf(key),
      isEmptyDefault ? undefined : old,
      change,
      how,
      access.modeOf(owner, key),
    );
  } catch (error) {
    throw frame || error instanceof Refusal ? error : below(place, under(key, error));
  }
}
