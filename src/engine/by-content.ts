// Pairing the items of a list that have no id with their new values: by content, and then by position.

import { equalValues, leniently } from '../equality/equal-values.js';
import { hashValue, mix } from '../equality/hashing.js';
import { isAbsent } from '../protocol/view.js';
import { Adapted } from '../protocol/views/adapted.js';
import { eachChild, itemAt, resolved } from '../protocol/views/nesting.js';
import type { Shape } from '../protocol/views/shape.js';
import { isNullish, isObject, type Properties } from '../support/properties.js';
import { type Field, fieldsOf } from './access.js';
import { Edits, isNamed } from './change.js';
import { withoutWholes } from './intake.js';
import type { Pair } from './list.js';
import { itemsOf, propertiesOf } from './plain-forms.js';
import type { Write, Writer } from './write.js';

/**
 * An item that already shows its new value is kept, wherever that value now stands. Any other part stays in its place
 * only if the list kept its length and no item moved, or it would hand its unlisted fields to a neighbour. A value is
 * never written into, so the one that stood there can always serve as its base.
 */
export const byContent: Pair = (write, item, olds, indexes, changes, size) => {
  const indexAt = (turn: number): number => (indexes ? indexes[turn] : turn);
  const bases = changes.map((_, turn) => (indexAt(turn) < olds.length ? olds[indexAt(turn)] : undefined));
  const keepsLength = size === olds.length;
  if (!olds.length || (changes.length === 1 && keepsLength)) return bases;

  const values = changes.map((change) =>
    change instanceof Edits ? change.outcome() : withoutWholes(write, change),
  );
  const open = [...changes.keys()].filter(
    (turn) => isNamed(changes[turn]) && !shows(write, item, bases[turn], values[turn]),
  );
  const wanted = open.filter((turn) => !isNullish(values[turn]) && !isAbsent(values[turn]));
  if (!wanted.length || (open.length === 1 && keepsLength)) return bases;

  const free = open.map(indexAt).filter((index) => index < olds.length);
  if (!indexes) for (let index = size; index < olds.length; index++) free.push(index);
  const [oldPrints, newPrints] = printsOf(
    item,
    free.reverse().map((index) => olds[index]),
    wanted.map((turn) => values[turn]),
  );
  const byPrint = new Map<unknown, number[]>();
  free.forEach((index, at) => byPrint.get(oldPrints[at])?.push(index) ?? byPrint.set(oldPrints[at], [index]));
  /** By the index that an item leaves: the turn that takes it. */
  const moves = new Map<number, number>();
  const rest = wanted.filter((turn, at) => {
    const candidates = byPrint.get(newPrints[at]) ?? [];
    at = candidates.length - 1;
    while (at >= 0 && !shows(write, item, olds[candidates[at]], values[turn])) at--;
    return at < 0 || !moves.set(candidates.splice(at, 1)[0], turn);
  });
  const isPart = item.kind === 'part';
  // Without `make` the items are fixed, so a list that is not merely reordered is written by position.
  if (isPart && !item.make && keepsLength && rest.length) return bases;
  for (const [index, turn] of moves) [bases[turn], changes[turn]] = [olds[index], values[turn]];
  for (const turn of rest)
    if (isPart ? moves.size || !keepsLength : moves.has(indexAt(turn)))
      [bases[turn], changes[turn]] = [undefined, values[turn]];
  return bases;
};

/** A child that cannot be read, such as an invalid date under a codec, shows as nothing. */
export function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** Whether a held value has this plain form. */
export function shows(
  { operation }: Pick<Write, 'operation'>,
  nesting: Writer,
  held: unknown,
  value: unknown,
): boolean {
  try {
    return heldShows(operation, nesting, held, value);
  } catch {
    return false;
  }
}

/** The shape through which a part or a model shows `held`, if it has one. */
function shapeOf(nesting: Writer, held: unknown): Shape | undefined {
  if (nesting.shape ?? nesting.kind !== 'part') return nesting.shape;
  const struct = nesting.show(held);
  return struct instanceof Adapted && struct.$source === held ? struct.$shape() : undefined;
}

/** A getter with no setter may be left out of the plain form, except in a value, whose `make` may set it. */
function heldShows(operation: string, given: Writer | undefined, held: unknown, value: unknown): boolean {
  if (!given || isNullish(held) || isNullish(value)) return equalValues(operation, held, value, leniently);
  const nesting = resolved(given, held);
  if (nesting.kind === 'asIs') return Object.is(held, value);
  if (nesting.kind === 'collection' && !nesting.collection.get) {
    const [olds, items] = [nesting.collection.entries(held), itemsOf(value)];
    return (
      olds.length === items?.length &&
      items.every((each, index) => heldShows(operation, itemAt(nesting, index), olds[index], each))
    );
  }
  const shape = shapeOf(nesting, held);
  if (!shape) return equalValues(operation, nesting.show(held), value, leniently);
  const plain = propertiesOf(value);
  return (
    !!plain &&
    fieldsOf(shape).every((field) => {
      const wanted = field.from(plain);
      return (
        (wanted === undefined && nesting.kind !== 'value' && field.modeOf(held, field.key) === 'getter') ||
        heldShows(operation, field.nesting, field.get(held, field.key), wanted)
      );
    })
  );
}

/**
 * A hash of each held item and of each plain form, which keeps the search linear. A field does not count if it has no
 * setter and some plain form leaves it out. That is known only after a first pass.
 */
function printsOf(item: Writer, olds: unknown[], values: unknown[]): unknown[][] {
  const [computed, leftOut] = [new Set<Field>(), new Set<Field>()];
  /** An adapter that is only a function has no shape for a plain form, so that goes by the shape of a held item. */
  const shapes = new Map<Writer, Shape | undefined>();
  const print = (given: Writer | undefined, value: unknown, isHeld: boolean): number => {
    if (!given || isNullish(value)) return hashValue(value);
    let nesting: Writer | undefined = isHeld ? resolved(given, value) : given;
    while (nesting?.kind === 'choice') nesting = nesting.chooseFor(value);
    if (nesting?.kind === 'part' && itemsOf(value)) nesting = nesting.list;
    if (!nesting) return 0;
    let sum = 0;
    const add = (inner: Writer | undefined, child: unknown, key: PropertyKey): void =>
      void (sum = (sum + mix(hashValue(key) + 31 * print(inner, child, isHeld))) | 0);
    if (isHeld && !shapes.has(nesting)) shapes.set(nesting, shapeOf(nesting, value));
    const shape = shapes.get(nesting);
    if (nesting.kind === 'collection') {
      const list = nesting;
      if (isHeld) eachChild(list, value, add);
      else if (list.collection.get)
        for (const [key, child] of Object.entries(value)) add(list.item, child, key);
      else itemsOf(value)?.forEach((child, index) => add(itemAt(list, index), child, index));
    } else if (!shape || !isObject(value)) return hashValue(isHeld ? nesting.show(value) : value);
    else
      for (const field of fieldsOf(shape)) {
        if (computed.has(field) && leftOut.has(field)) continue;
        const inner = isHeld ? field.get(value, field.key) : field.from(value as Properties);
        if (isHeld ? field.modeOf(value, field.key) === 'getter' : inner === undefined)
          (isHeld ? computed : leftOut).add(field);
        add(field.nesting, inner, field.key);
      }
    return sum;
  };
  const pass = (): unknown[][] =>
    [olds, values].map((side) => side.map((value) => attempt(() => print(item, value, side === olds))));
  const prints = pass();
  return [...leftOut].some((field) => computed.has(field)) ? pass() : prints;
}
