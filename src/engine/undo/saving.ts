// Taking a checkpoint: the walk that builds the tree of `saved.ts`.

import { Adapted, isSame } from '../../protocol/views/adapted.js';
import { type Collection, itemAt, resolved, type Row } from '../../protocol/views/nesting.js';
import { RecordView } from '../../protocol/views/stored.js';
import { depthLimit, tooDeep } from '../../protocol/walk/depth.js';
import { isCollection, leafOf, tagOf } from '../../protocol/walk/leaves.js';
import { Memo } from '../../protocol/walk/memo.js';
import { storageOfValue } from '../../protocol/walk/values.js';
import { isObject, symbolsOf } from '../../support/properties.js';
import { type Access, type Fields, fieldsOf, property } from '../access.js';
import { containerOf, contentOf, hasContent, isCopyable } from '../containers.js';
import { none, type Rest, Saved } from './saved.js';
import { heldAt } from '../store.js';
import { tapingOf } from './tape.js';
import { membersOf } from '../top.js';
import { detach, mayBeLive } from '../windows.js';
import type { Members, Memento, Writer } from '../write.js';

const operation = 'checkpoint';

interface Saving {
  readonly roots: Saved[];
  /** By object and way: 1 if it has been saved in place, and 2 if for a setter's copy. */
  readonly seen: Memo<number>;
  /** By object and codec. */
  readonly encoded: Memo<Rest['encoded']>;
  /** What lay too deep for the stack. In a graph with cycles, one path may go through every object. */
  readonly pending: (() => void)[];
  depth: number;
  /** How many levels in a row have not been looked up in `seen`. */
  unseen: number;
  /** How many of the getters above have made their value anew. */
  made: number;
}

/** The tree of a sequence, and those of the objects that lay too deep in it. */
export function save(root: object, place?: Saved, encoded: Saving['encoded'] = new Memo()): Saved[] {
  const saved = new Saved(root, place?.above, place?.key as PropertyKey);
  const saving: Saving = {
    roots: [saved],
    seen: new Memo(),
    encoded,
    pending: [],
    depth: 0,
    unseen: 0,
    made: 0,
  };
  // Under a codec, even an instance with methods is saved, by its own properties.
  if (place && !storageOfValue(root) && !leafOf(root)) saveProperties(saving, saved, 'record');
  else saveInside(saving, saved, undefined);
  for (let task; (task = saving.pending.pop());) task();
  return saving.roots;
}

/** One object may be met under two nestings, or both behind a setter and in a plain property. Each way is saved. */
function isNew({ seen }: Saving, { held, rest }: Saved, way: unknown, object = held): boolean {
  const known = seen.find(object, way) ?? 0;
  const bit = rest?.isCopied ? 2 : 1;
  return !(known & bit) && !!seen.keep(object, way, known | bit);
}

function saveInside(saving: Saving, saved: Saved, given: Writer | undefined): void {
  if (saving.depth > 200 && !saving.made) return postpone(saving, saved, given);
  const { held } = saved;
  const nesting = given && resolved(given, held);
  const { unseen } = saving;
  saving.depth++;
  // To save a child twice is harmless, and cheaper than to look it up. A look at every third level bounds the repeats.
  saving.unseen = nesting?.shape && unseen < 2 ? unseen + 1 : 0;
  if (!nesting?.shape) saveOther(saving, saved, nesting);
  else if (saving.unseen || isNew(saving, saved, nesting.shape))
    saveMembers(saving, saved, fieldsOf(nesting.shape), nesting.shape.keys);
  saving.depth--;
  saving.unseen = unseen;
}

function postpone(saving: Saving, { held, above, key, rest }: Saved, nesting: Writer | undefined): void {
  const root = new Saved(held, above, key);
  root.rest = rest && { ...rest };
  saving.roots.push(root);
  saving.pending.push(() => {
    saving.unseen = 2;
    saveInside(saving, root, nesting);
  });
}

function saveOther(saving: Saving, saved: Saved, nesting: Writer | undefined): void {
  const { held } = saved;
  if (nesting?.kind === 'asIs' || nesting?.kind === 'reference') return;
  if (nesting?.kind === 'codec' && (isCollection(leafOf(held)) || !leafOf(held)))
    return saveEncoded(saving, saved, nesting);
  const value = nesting?.kind === 'part' ? (nesting.show(held) as object) : held;
  const storage = nesting?.kind === 'collection' ? 'tuple' : storageOfValue(value);
  if (storage instanceof Adapted) {
    saved.owner = storage.$source;
    if (isNew(saving, saved, storage.$shape(), saved.owner))
      saveMembers(saving, saved, fieldsOf(storage.$shape()), storage.$keys);
  } else if (!storage || storage === 'tuple') {
    const collection = tagOf(held) !== 'RegExp' && containerOf(nesting, held);
    if (collection && isNew(saving, saved, nesting ?? saving))
      saveEntries(saving, saved, collection, nesting);
  } else if (!isNew(saving, saved, nesting ?? saving)) return;
  else if (storage === 'record' || storage instanceof RecordView) saveProperties(saving, saved, storage);
  else {
    const { accesses, owner, keys } = membersOf(storage);
    saved.owner = owner;
    saveMembers(saving, saved, accesses, keys);
  }
}

function saveEncoded({ encoded }: Saving, saved: Saved, codec: Writer): void {
  const { held } = saved;
  let known = encoded.find(held, codec);
  if (!known) {
    encoded.keep(held, codec, (known = { memento: codec.remember?.(operation, held) as Memento, roots: [] }));
    known.roots = save(held, saved, encoded);
  }
  (saved.rest ??= {}).encoded = known;
}

function saveEntries(
  saving: Saving,
  saved: Saved,
  collection: Collection,
  nesting: Writer | undefined,
): void {
  const rest = (saved.rest ??= {});
  rest.collection = collection;
  const content = (rest.content ??= contentOf(collection, saved.held));
  if (!Array.isArray(content)) return;
  const children = (saved.children = new Array<Saved>(content.length));
  const shape =
    nesting?.kind === 'collection' && !collection.hasRows && !nesting.first ? nesting.item.shape : undefined;
  const taping = tapingOf(shape);
  const tape = taping?.recorded(content);
  if (shape && taping && tape) return void (rest.taped = { shape, taping, tape });
  for (let index = 0; index < content.length; index++) {
    const entry: unknown = content[index];
    const [key, child] = collection.get ? (entry as Row) : [index, entry];
    // The row of a `Map` is saved as an array, if there is an object in it.
    if (!isObject(child) || (collection.hasRows && !collection.get && !(child as Row).some(isObject)))
      continue;
    const item = nesting?.kind === 'collection' ? itemAt(nesting, index) : undefined;
    if (item?.kind !== 'reference')
      saveInside(saving, (children[index] = new Saved(child, saved, key as PropertyKey)), item);
  }
}

function saveProperties(saving: Saving, saved: Saved, storage: 'record' | RecordView): void {
  const order = Object.keys(saved.held);
  (saved.rest ??= {}).order = order;
  const symbols = symbolsOf(saved.held);
  // An instance lists its getters last, and here they go first, so that a backing field cannot hide a change.
  const keys =
    storage !== 'record' ? [...storage.$keys].reverse() : symbols.length ? [...order, ...symbols] : order;
  saveMembers(saving, saved, undefined, keys);
}

function saveMembers(
  saving: Saving,
  saved: Saved,
  accesses: Members['accesses'],
  keys: Members['keys'],
): void {
  const { owner } = saved;
  saved.accesses = accesses;
  saved.keys = keys;
  const values = (saved.values =
    (accesses as Fields | undefined)?.read?.(owner) ?? keys.map((_, index) => heldAt(saved, index)));
  for (let index = 0; index < keys.length; index++) {
    const held = values[index];
    if (!isObject(held)) continue;
    if (saved.children === none) saved.children = new Array<Saved>(keys.length);
    const child = (saved.children[index] = new Saved(held, saved, keys[index]));
    saveChild(saving, child, accesses ? accesses[index] : property, owner);
  }
}

function saveChild(saving: Saving, child: Saved, access: Access, owner: object): void {
  const { held, key } = child;
  const { nesting } = access;
  const { made } = saving;
  const kind = nesting && resolved(nesting, held).kind;
  // A setter gets a copy only of these, so for any other child its mode can wait.
  const mode = !kind || kind === 'part' || kind === 'collection' ? access.modeOf(owner, key) : undefined;
  const again = mode === 'property' ? held : access.get(owner, key);
  const isStored = isSame(held, again);
  if (!isStored || mode === 'setter') {
    const collection = mode && isCopyable(nesting, held) && containerOf(nesting, held);
    const content = collection && contentOf(collection, held);
    if (collection && content && (isStored || (isObject(again) && hasContent(collection, again, content))))
      child.rest = { collection, content, isCopied: true };
    else if (!isStored) {
      if (++saving.made > depthLimit) tooDeep({ operation, depth: made });
      child.rest = { made: !nesting && mayBeLive(held) ? (detach(operation, held, held) as object) : held };
    }
  }
  saveInside(saving, child, nesting);
  saving.made = made;
}
