// Finding the texts under a key, for `readFields`: in a sequence, or in anything with `get(key)`.

import { classify } from '../../protocol/classify.js';
import { viewOf } from '../../protocol/open.js';
import { absent } from '../../protocol/view.js';
import { indexOfKey } from '../../support/key-index.js';
import { isNullish, isObject, owns, type Properties } from '../../support/properties.js';

/** A `Map`, `URLSearchParams`, `FormData`, `Headers` or the like. */
interface Lookup {
  get(key: PropertyKey): unknown;
  getAll?(key: PropertyKey): unknown;
  getSetCookie?(): unknown[];
  keys?: () => Iterable<unknown>;
}

export function isLookup(texts: unknown): texts is Lookup {
  return isObject(texts) && 'get' in texts && typeof texts.get === 'function';
}

/** Finds the element that goes with a reader, or gives `absent`. */
type Finder = (key: PropertyKey, index: number) => unknown;

/** The finder for a sequence of texts, defaults or readers. A record of readers can take a row. */
export function finderIn(values: unknown): Finder {
  const storage = classify(values);
  if (!storage) return () => absent;
  if (storage === 'record')
    return (key) => (owns(values as object, key) ? (values as Properties)[key] : absent);
  const view = viewOf(values, storage);
  return (key, index) => {
    const place = view.$keys && typeof key !== 'number' ? indexOfKey(view.$keys, key) : index;
    return place >= 0 && place < view.$size ? view.$get(place) : absent;
  };
}

/** For a file input with no file chosen, a browser sends a nameless, empty `File`. */
export function isNoFile(value: unknown): boolean {
  if (!isObject(value) || !('lastModified' in value && 'arrayBuffer' in value)) return false;
  const { name, size } = value as { name?: string; size?: number };
  return !name && size === 0;
}

/** Whether a value stands for no text. */
export function isMissing(value: unknown): boolean {
  return typeof value !== 'string' && (value === absent || isNullish(value) || isNoFile(value));
}

/** Gives one value for each time that a key occurs. Only a source with `getAll` or cookies has more than one. */
type Texts = (key: PropertyKey, index: number) => unknown[];

export function textsIn(source: unknown): Texts {
  if (isLookup(source)) return (key) => lookUp(source, key).filter((value) => !isMissing(value));
  const find = finderIn(source);
  return (key, index) => {
    const value = find(key, index);
    return isMissing(value) ? [] : [value];
  };
}

/** Gives a function from a key to the keys of `source` that match it but for letter case, blanks or a byte-order mark. */
export function lookalikesIn(source: unknown): (key: string) => string[] {
  const bySpelling = new Map<string, string[]>();
  for (const name of new Set(keysOf(source))) {
    if (typeof name !== 'string') continue;
    const spelling = spellingOf(name);
    const names = bySpelling.get(spelling);
    if (names) names.push(name);
    else bySpelling.set(spelling, [name]);
  }
  return (key) => bySpelling.get(spellingOf(key)) ?? [];
}

/** A byte-order mark counts as a blank in JavaScript. */
const spellingOf = (name: string): string => name.replace(/\s/g, '').toLowerCase();

function lookUp(texts: Lookup, key: PropertyKey): unknown[] {
  // `Headers` joins the lines of any other name into one text.
  if (typeof texts.getSetCookie === 'function')
    return String(key).toLowerCase() === 'set-cookie' ? texts.getSetCookie() : [texts.get(key)];
  // The standard `getAll` gives nothing for a key that is not there. One that gives something lists a whole store.
  const all = allAt(texts, key);
  return all.length > 1 && !allAt(texts, '\0').length ? all : [texts.get(key)];
}

function allAt(texts: Lookup, key: PropertyKey): unknown[] {
  try {
    const all = typeof texts.getAll === 'function' ? texts.getAll(key) : undefined;
    return Array.isArray(all) ? all : [];
  } catch {
    // The `getAll` that some hosts add to `Headers` throws for every name but one.
    return [];
  }
}

function keysOf(texts: unknown): Iterable<unknown> {
  if (isLookup(texts)) return typeof texts.keys === 'function' ? texts.keys() : [];
  const storage = classify(texts);
  if (storage === 'record') return Object.keys(texts as object);
  return (storage && viewOf(texts, storage).$keys) || [];
}
