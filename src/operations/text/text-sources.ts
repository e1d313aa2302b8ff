// Finding the texts under a key, for `readFields`: in a sequence, or in anything with `get(key)`.

import { classify } from '../../protocol/classify.js';
import { viewOf } from '../../protocol/open.js';
import { absent } from '../../protocol/view.js';
import { indexOfKey } from '../../support/key-index.js';
import { owns, type Properties } from '../../support/properties.js';

/** A `Map`, `URLSearchParams`, `FormData`, `Headers` or the like. */
interface Lookup {
  get(key: PropertyKey): unknown;
  getAll?: unknown;
  getSetCookie?: unknown;
  keys?: () => Iterable<unknown>;
}

export function isLookup(texts: unknown): texts is Lookup {
  return typeof texts === 'object' && !!texts && 'get' in texts && typeof texts.get === 'function';
}

/** The element that goes with a reader, among texts or defaults, or `absent`. A record of readers can take a row. */
export function partnerOf(values: unknown, key: PropertyKey, index: number): unknown {
  const storage = classify(values);
  if (!storage) return absent;
  if (storage === 'record') return owns(values as object, key) ? (values as Properties)[key] : absent;
  const view = viewOf(values, storage);
  const place = view.$keys && typeof key !== 'number' ? indexOfKey(view.$keys, key) : index;
  return place >= 0 && place < view.$size ? view.$get(place) : absent;
}

/**
 * Whether a value stands for no text. For a file input with no file chosen, a browser sends a nameless, empty `File`.
 */
export function isMissing(value: unknown): boolean {
  if (value === absent || value === undefined || value === null) return true;
  if (Object.prototype.toString.call(value) !== '[object File]') return false;
  const { name, size } = value as { name: string; size: number };
  return !name && size === 0;
}

/** One value for each time that the key occurs in `texts`. Only a source with `getAll` or cookies has more than one. */
export function valuesAt(texts: unknown, key: PropertyKey, index: number): unknown[] {
  const values = isLookup(texts) ? lookUp(texts, key) : [partnerOf(texts, key, index)];
  return values.filter((value) => !isMissing(value));
}

function lookUp(texts: Lookup, key: PropertyKey): unknown[] {
  const { getAll, getSetCookie } = texts;
  let all: unknown;
  if (typeof getSetCookie === 'function') {
    // `Headers` joins the lines of any other name into one text. On some hosts its `getAll` throws for those names.
    if (String(key).toLowerCase() === 'set-cookie') all = getSetCookie.call(texts);
  } else if (typeof getAll === 'function' && getAll.length > 0) {
    // A `getAll` without a parameter lists a whole store, and says nothing about one key.
    all = getAll.call(texts, key);
  }
  return Array.isArray(all) && all.length > 1 ? all : [texts.get(key)];
}

/**
 * Gives a function from the key of a missing text to a hint, in case the key was typed differently or saved with a
 * byte-order mark. The keys of `texts` are listed once, at the first call.
 */
export function spellingHints(texts: unknown): (key: PropertyKey) => string {
  const normalized = (name: string): string => name.trim().toLowerCase();
  let spellings: Map<string, Set<string>> | undefined;
  return (key) => {
    if (!spellings) {
      spellings = new Map();
      for (const name of Array.from(keysOf(texts), String))
        spellings.set(normalized(name), (spellings.get(normalized(name)) ?? new Set<string>()).add(name));
    }
    const names = spellings.get(normalized(String(key)));
    return names && names.size > (names.has(String(key)) ? 1 : 0)
      ? ', though a key differs from it only in letter case, blanks or a byte-order mark'
      : '';
  };
}

function keysOf(texts: unknown): Iterable<unknown> {
  if (isLookup(texts)) return typeof texts.keys === 'function' ? texts.keys() : [];
  return classify(texts) === 'record' ? Object.keys(texts as object) : [];
}
