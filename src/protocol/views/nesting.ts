// How a `nested` member holds its value. A nesting says what is there. The layers above add what they do with it, as
// `Extra`: the engine adds how it is written, and a model how it is loaded.

import type { Name } from '../../support/properties.js';
import { inside, risen } from '../../support/refusal.js';
import type { Shape } from './shape.js';

export type Nesting<Extra = unknown> = Extra &
  (PartNesting<Extra> | ModelNesting | LeafNesting | ChoiceNesting<Extra> | CollectionNesting<Extra>);

interface AnyNesting {
  /** What the field reads as: a struct, a collection of them, or an encoded value. It passes `null` and `undefined`. */
  readonly show: (held: unknown) => unknown;
  /** What a shown value is compared as, where that is not the value itself. */
  readonly compared?: ((shown: unknown, isOrdering: boolean) => unknown) | undefined;
}

/** A child under an adapter. A write goes into it. */
export interface PartNesting<Extra = unknown> extends AnyNesting {
  readonly kind: 'part';
  /** It is not known for an adapter that is only a function. */
  readonly shape: Shape | undefined;
  readonly make: (() => unknown) | undefined;
  /** The nesting that serves where an array is held. */
  readonly list: Extra & CollectionNesting<Extra>;
}

/** A child under a model. A value is replaced by a write, and an entity is found by its id and written into. */
export interface ModelNesting extends AnyNesting {
  readonly kind: 'value' | 'entity';
  readonly shape: Shape;
  /** The position of the id among the fields, or -1. */
  readonly idIndex: number;
}

/** No operation goes into what is held: it is shown encoded, as the id of an entity, or as it is. */
export interface LeafNesting extends AnyNesting {
  readonly kind: 'codec' | 'reference' | 'asIs';
  readonly shape?: undefined;
  /** Set for a codec whose held values compare as `compared` says, so that they need not be encoded for that. */
  readonly comparesHeld?: boolean;
}

/** `variants` and `lazy`, which stand for another nesting. */
export interface ChoiceNesting<Extra = unknown> extends AnyNesting {
  readonly kind: 'choice';
  readonly shape?: undefined;
  readonly choose: (held: unknown) => Nesting<Extra>;
  /** The same for a plain form, or `undefined` if its tag is missing or unknown. */
  readonly chooseFor: (plain: object) => Nesting<Extra> | undefined;
  /** For variants: the tag's key, and the nesting for each tag. */
  readonly cases?: { readonly key: Name; readonly byTag: ReadonlyMap<unknown, Nesting<Extra>> };
}

export interface CollectionNesting<Extra = unknown> extends AnyNesting {
  readonly kind: 'collection';
  readonly shape?: undefined;
  readonly collection: Collection;
  readonly item: Nesting<Extra>;
  /** For a `[key, value]` pair: the nesting of the key. */
  readonly first?: Nesting<Extra> | undefined;
}

/** All that reading, loading, writing and undoing need to know about one class of collections. */
export interface Collection<Entry = unknown> {
  /** What is held, in order. The caller does not change it. It refuses an object of another class. */
  entries(held: object): readonly Entry[];
  /** A new collection, of the same subclass as `like` where that can be done. */
  create(entries: readonly Entry[], like?: object): object;
  /** Gives a collection these entries, in place. It gives `false` if it cannot. A model's collection must have it. */
  refill?(held: object, entries: readonly Entry[]): boolean;
  /** Set where each entry is a `[key, child]` that `entries` makes anew. Otherwise an entry is a child. */
  readonly hasRows?: boolean;
  /** Set for arrays, the only collections that generated code goes through. */
  readonly isArray?: boolean;
  /** For one that is shown as a record, and not as an array: the child under a key, or `absent`. */
  get?(held: object, key: string): unknown;
  /** The same for a write. `absent` removes the key. It gives `false` if it cannot. */
  put?(held: object, key: string, child: unknown): boolean;
}

export type Row = readonly [key: unknown, child?: unknown];

/** The nesting that serves a held value, after every choice. */
export function resolved<Extra>(
  nesting: Nesting<Extra>,
  held: unknown,
): Exclude<Nesting<Extra>, ChoiceNesting<Extra>> {
  while (nesting.kind === 'choice') nesting = nesting.choose(held);
  return (nesting.kind === 'part' && Array.isArray(held) ? nesting.list : nesting) as never;
}

/** The nesting of the child at an index. */
export function itemAt<Extra>(nesting: CollectionNesting<Extra>, index: PropertyKey): Nesting<Extra> {
  return (index === 0 && nesting.first) || nesting.item;
}

/** Calls `visit` for each child of a collection, with the key that it has in the plain form. An error gets that key. */
export function eachChild<Extra>(
  nesting: CollectionNesting<Extra>,
  held: object,
  visit: (item: Nesting<Extra>, child: unknown, key: PropertyKey) => void,
): void {
  const { collection } = nesting;
  const entries = collection.entries(held) as readonly Row[];
  for (let index = 0; index < entries.length; index++) {
    const key = collection.get ? (entries[index][0] as string) : index;
    try {
      visit(itemAt(nesting, key), collection.get ? entries[index][1] : entries[index], key);
    } catch (error) {
      throw inside(key, error);
    }
  }
}

/** What the value that is held under a key reads as. */
export function shownUnder(key: PropertyKey, nesting: Nesting, held: unknown): unknown {
  try {
    return nesting.show(held);
  } catch (error) {
    throw risen(key, error);
  }
}

/** The nestings that one may stand for or hold, one step down, and not through a shape. It opens a `lazy`. */
export function innerNestings<Extra>(nesting: Nesting<Extra>): Nesting<Extra>[] {
  if (nesting.kind === 'collection') return nesting.first ? [nesting.first, nesting.item] : [nesting.item];
  if (nesting.kind !== 'choice') return [];
  return nesting.cases ? [...nesting.cases.byTag.values()] : [nesting.choose(undefined)];
}

/** The kind of the children, below any collections. */
export function innermostKind(nesting: Nesting): Nesting['kind'] {
  return nesting.kind === 'collection' ? innermostKind(nesting.item) : nesting.kind;
}

/** For each object that `compared` has given, the shown value that it stands for. */
export const originals = /* @__PURE__ */ new WeakMap<object, unknown>();
