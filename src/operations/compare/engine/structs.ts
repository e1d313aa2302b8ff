// The quick ways of `equal` and `hash` through the structs of one adapter. They make no struct for a child.

import { hotEntry, type Walker } from '../../../codegen/walker.js';
import {
  type Comparison,
  newComparison,
  recall,
  remember,
  type Rules,
  worthRemembering,
} from '../../../equality/comparison.js';
import { firstDifference } from '../../../equality/differences.js';
import { sequencesDiffer, valuesDiffer } from '../../../equality/equality.js';
import { hashKey, hashRow, hashSequence, hashValue, mix } from '../../../equality/hashing.js';
import { storageOf } from '../../../protocol/classify.js';
import { isAbsent } from '../../../protocol/view.js';
import { readRoute } from '../../../protocol/views/adapted.js';
import {
  type CollectionNesting,
  type Nesting,
  type Row,
  shownUnder,
} from '../../../protocol/views/nesting.js';
import type { Shape } from '../../../protocol/views/shape.js';
import { depthLimit, tooDeep } from '../../../protocol/walk/depth.js';
import { isObject, type Properties } from '../../../support/properties.js';
import { risen } from '../../../support/refusal.js';
import { descending, pairWalker, visitHeld } from './walkers.js';

export const equalRules: Rules = {
  hashRow,
  loop: firstDifference,
  differAlike: (walk, left, right) => fieldsDiffer(walk, left.$shape(), left.$source, right.$source),
};

const newEquating = (): Comparison => newComparison('equal', equalRules);

export function equalPlain(left: unknown, right: unknown): boolean {
  return !sequencesDiffer(newEquating(), left, storageOf('equal', left), right, storageOf('equal', right));
}

/** Its body tells whether two sources differ. */
export const equalWalker = /* @__PURE__ */ pairWalker(
  '$equal',
  () => ({ visit: valuesDiffer, start: newEquating, plain: equalPlain, heldDiffer }),
  {
    leaf: (visit) => `typeof x=='object'?${visit}:x===x||y===y`,
    closing: 'false',
    uneven: 'true',
    entry: '!run(a,b)',
    plainly: 'heldDiffer(w,outer,a,b,k)',
  },
);

function fieldsDiffer(walk: Comparison, shape: Shape, left: object, right: object): boolean {
  const { routes } = shape;
  walk.work += routes.length;
  const entry = hotEntry(shape, equalWalker);
  if (entry) return entry.run(left, right, walk) as boolean;
  for (let index = 0; index < routes.length; index++) {
    const { key, nesting, holder = routes[index] } = routes[index];
    const one = readRoute(holder, left as Properties);
    const other = readRoute(holder, right as Properties);
    if (
      nesting
        ? heldDiffer(walk, nesting, one, other, key)
        : one !== other && valuesDiffer(walk, one, other, key)
    )
      return true;
  }
  return false;
}

/** It goes into children whose shape is known without a choice, and into arrays and keyed collections of those. They form no cycle. */
function heldDiffer(
  walk: Comparison,
  nesting: Nesting,
  left: unknown,
  right: unknown,
  key: PropertyKey,
): boolean {
  const { shape } = nesting;
  const isList = Array.isArray(left);
  const list = shape && !isList ? undefined : nesting.kind === 'part' ? nesting.list : nesting;
  const collection = list?.kind === 'collection' ? list.collection : undefined;
  const item =
    collection && (isList ? collection.isArray : !!collection.get) && (list as CollectionNesting).item;
  if (
    !(item ? item.shape : !isList && shape) ||
    !isObject(left) ||
    !isObject(right) ||
    isList !== Array.isArray(right)
  )
    return visitHeld(walk, valuesDiffer, nesting, left, right, key);
  if (walk.results && recall(walk.results, nesting, left, right) === false) return false;
  if (++walk.depth > depthLimit) tooDeep(walk);
  const { work } = walk;
  let differs;
  try {
    differs = item
      ? childrenDiffer(walk, list as CollectionNesting, left, right)
      : fieldsDiffer(walk, shape as Shape, left, right);
  } catch (error) {
    throw risen(key, error);
  }
  walk.depth--;
  if (!item && walk.work - work > worthRemembering) remember(walk, nesting, left, right, differs);
  return differs;
}

function childrenDiffer(
  walk: Comparison,
  { collection, item }: CollectionNesting,
  left: object,
  right: object,
): boolean {
  const [ones, others] = [collection.entries(left), collection.entries(right)];
  let differs = ones.length !== others.length;
  for (let index = 0; !differs && index < ones.length; index++) {
    const key = collection.get ? ((ones[index] as Row)[0] as string) : index;
    const other = collection.get ? collection.get(right, key as string) : others[index];
    differs =
      isAbsent(other) ||
      heldDiffer(walk, item, collection.get ? (ones[index] as Row)[1] : ones[index], other, key);
  }
  return differs;
}

export const hashRules: Rules = {
  hashStruct(walk, struct) {
    const entry = hotEntry(struct.$shape(), hashWalker);
    if (entry) walk.work += struct.$size;
    return entry?.run(struct.$source, 0, walk) as number | undefined;
  },
};

const newHashing = (): Comparison => newComparison('hash', hashRules);

export function hashPlain(sequence: unknown): number {
  return hashSequence(newHashing(), sequence, storageOf('hash', sequence));
}

/** The same sums as `hashSequence`. The keys are hashed once, when the code is generated. */
export const hashWalker: Walker = {
  name: '$hash',
  isPair: false,
  helpers: () => ({ mix, hashKey, hashValue, shownUnder, recall, remember, start: newHashing }),
  body: (each, read, child) =>
    `(()=>{${each((index) => `const h${index}=hashKey(k${index})`)};
return(a,b,w)=>0${each((index) => `+mix(h${index}^${child(index, 'w??=start()') ?? `hashValue(${read('a', index)},w,k${index})`})`, '')}|0})()`,
  plainly: 'hashValue(shownUnder(k,outer,a),w,k)',
  list: 'r=1;for(let i=0,n=a.length;i<n;i++)r=r+mix(mix(i+1)^item(w,a[i],0,i))|0',
  around: descending,
};
