// Generates classes whose setters validate, clamp, copy and skip, with a graph of them and a change to that. The graph is
// built and read here without the library, so that the law of the verbs has an oracle.

import { between, one as oneOf, reseed, shuffled } from '../chains/random.js';
import { js } from './kinds.js';
import { jm } from './shop.js';

/** A validating setter refuses this at any depth, and a clamping one lowers `high` to `limit`. */
const [refused, high, limit] = [13, 9, 5];

const setterStyles = ['setter', 'methods', 'validates', 'clamps', 'copies', 'lends', 'skips'] as const;
type Style = 'property' | 'getter' | (typeof setterStyles)[number];

export interface Field {
  key: string;
  style: Style;
  type: Type;
}
export interface ObjectType {
  kind: 'part' | 'value' | 'entity';
  fields: Field[];
  isRecord: boolean;
  tag?: string;
}
export type Type =
  | ObjectType
  | { kind: 'number' | 'data' | 'date' | 'reference' }
  | { kind: 'variants'; cases: ObjectType[] }
  | { kind: 'parts' | 'list' | 'set' | 'map' | 'record'; item: Type }
  | { kind: 'pairs'; key: Type; item: Type };
type Path = (string | number)[];

const number: Type = { kind: 'number' };
/** What every reference points at. The root owns these, in `staff`. */
const person: ObjectType = {
  kind: 'entity',
  isRecord: false,
  fields: [
    { key: 'a', style: 'validates', type: number },
    { key: 'b', style: 'property', type: { kind: 'reference' } },
  ],
};
const staff: Field = { key: 'staff', style: 'property', type: { kind: 'list', item: person } };

export const isKeyed = ({ kind }: Type) => kind === 'map' || kind === 'record';
const headingOf = ({ kind, tag }: ObjectType) => [
  ...(tag ? ['tag'] : []),
  ...(kind === 'entity' ? ['id'] : []),
];
export const caseOf = (type: Type, value: any): Type =>
  type.kind === 'variants' ? (type.cases.find(({ tag }) => tag === value.tag) as Type) : type;

/** The types and keys of what stands directly in a plain form. */
function childrenOf(given: Type, plain: any): [Type, Path, Style?][] {
  const type = plain === null ? number : caseOf(given, plain);
  if ('fields' in type) return type.fields.map((field) => [field.type, [field.key], field.style]);
  if (type.kind === 'data')
    return [
      [number, ['x']],
      [number, ['y', 0]],
    ];
  if (type.kind === 'pairs')
    return plain.flatMap((_: unknown, index: number) => [
      [type.key, [index, 0]],
      [type.item, [index, 1]],
    ]);
  if (!('item' in type)) return [];
  return Object.keys(plain).map((key) => [type.item, [isKeyed(type) ? key : +key]]);
}

const valueAt = (plain: any, path: Path) => path.reduce((inner, key) => inner[key], plain);

interface Place {
  type: Type;
  path: Path;
  value: any;
  style?: Style | undefined;
}
function placesIn(type: Type, value: any, path: Path = [], style?: Style): Place[] {
  const inside = childrenOf(type, value).flatMap(([inner, keys, style]) =>
    placesIn(inner, valueAt(value, keys), [...path, ...keys], style),
  );
  return [{ type, path, value, style }, ...inside];
}

const below = (count: number) => between(0, count - 1);
const one: <const Item>(items: readonly Item[]) => Item = oneOf;
/** Ids and keys ascend, so that only an edit repeats one. */
let serial = 0;

const hasReference = (type: Type) => JSON.stringify(type).includes('reference');

function objectType(kind: ObjectType['kind'], depth: number, tag?: string): ObjectType {
  const isRecord = !below(3);
  const fields = ['a', 'b', 'c'].slice(below(3)).map((key): Field => {
    const type = memberType(depth - 1);
    if (isRecord || !below(3)) return { key, type, style: 'property' };
    const isEntered = type.kind === 'part' || 'item' in type;
    const style = isEntered && !below(4) ? 'getter' : one(setterStyles);
    // A load cannot link a reference in a record of which it sees only copies.
    const isOutOfReach = style === 'lends' && type.kind === 'part' && type.isRecord && hasReference(type);
    return { key, type, style: isOutOfReach ? 'setter' : style };
  });
  return { kind, fields, isRecord, ...(tag && { tag }) };
}

function memberType(depth: number): Type {
  if (depth < 0 || !below(3)) return below(4) ? number : { kind: one(['data', 'date', 'reference']) };
  const sort = one(['part', 'part', 'parts', 'child', 'child', 'child']);
  if (sort === 'child') return childType(depth);
  const part = objectType('part', depth);
  return sort === 'part' ? part : { kind: 'parts', item: part };
}

function childType(depth: number): Type {
  const kind = one([
    'value',
    'entity',
    'variants',
    'date',
    'reference',
    'collection',
    'collection',
    'collection',
  ]);
  if (kind === 'value' || kind === 'entity') return objectType(kind, depth);
  if (kind === 'date' || kind === 'reference') return { kind };
  if (kind === 'variants') {
    const sort = one(['value', 'entity']);
    return { kind, cases: ['one', 'two'].map((tag) => objectType(sort, depth, tag)) };
  }
  const sort = one(['list', 'list', 'set', 'map', 'record', 'pairs']);
  const isJson = sort !== 'list' && sort !== 'record' && !below(4);
  const item: Type = isJson ? { kind: one(['number', 'data']) } : childType(depth - 0.5);
  return sort === 'pairs'
    ? { kind: sort, key: { kind: one(['number', 'date', 'reference']) }, item }
    : { kind: sort, item };
}

function plainFor(type: Type): any {
  if (type.kind === 'variants') return plainFor(one(type.cases));
  if ('fields' in type) {
    const heading = headingOf(type).map((key) => [key, key === 'id' ? serial++ : type.tag]);
    const fields = type.fields.map(({ key, type, style }) => [
      key,
      isOptional(type, style) && !below(8) ? null : plainFor(type),
    ]);
    return Object.fromEntries([...heading, ...fields]);
  }
  if ('item' in type) {
    const rows = Array.from({ length: below(4) }, () => plainFor(type.item)).map((item) => [
      type.kind === 'pairs'
        ? plainFor(type.key)
        : isKeyed(type)
          ? `k${serial++}`
          : type.kind === 'set' && typeof item !== 'object'
            ? item
            : {},
      item,
    ]);
    const distinct = new Map(rows as any);
    return isKeyed(type)
      ? Object.fromEntries(distinct)
      : [...(type.kind === 'pairs' ? distinct : distinct.values())];
  }
  if (type.kind === 'data') return { x: below(4), y: [below(4)] };
  return type.kind === 'date' ? new Date(below(4)).toISOString() : below(type.kind === 'number' ? 4 : 3);
}

/** Another value for a place. */
function edited({ type, value, path, style }: Place): any {
  if (type.kind === 'number') return one([0, 1, 2, 3, 4, high, refused]);
  if (type.kind === 'reference') return one([0, 1, 2, 0, 1, 2, 3]);
  const isField = typeof path.at(-1) === 'string';
  if (value === null || !('item' in type) || !below(8))
    return isField && isOptional(type, style) && !below(4) ? null : plainFor(type);
  const entries = isKeyed(type) ? Object.entries(value) : [...value];
  const fresh = plainFor(type);
  const added = (isKeyed(type) ? Object.entries(fresh) : fresh).slice(0, 1);
  const at = below(entries.length + 1);
  one([
    () => entries.reverse(),
    () => entries.splice(at, 1),
    () => entries.splice(at, 0, ...added),
    () => entries.splice(at, 1, ...added),
    () => entries.push(...entries.splice(at, 1)),
    () => entries.push(...structuredClone(entries.slice(at, at + 1))),
  ])();
  return isKeyed(type) ? Object.fromEntries(entries) : entries;
}

const isOptional = ({ kind }: Type, style?: Style) =>
  style !== 'getter' && !['number', 'part', 'parts'].includes(kind);

export interface Case {
  type: ObjectType;
  before: any;
  after: any;
  /** Where the edits were made, one after the other. */
  paths: Path[];
  /** The key of a part that the root holds under `twin` too. */
  shared: string | undefined;
}

export function caseFor(seed: number): Case {
  reseed(seed);
  serial = 100;
  const type = objectType('value', one([0, 1, 1, 2, 2, 3]));
  const sharable = type.fields.find(
    ({ type }) => type.kind === 'part' && !type.isRecord && !hasReference(type),
  );
  const before = plainFor(type);
  if (hasReference(type)) {
    type.fields.splice(below(type.fields.length + 1), 0, staff);
    before.staff = [0, 1, 2].map((id) => ({ id, a: id, b: one([null, null, 0, 1, 2]) }));
  }
  const after = structuredClone(before);
  const paths = Array.from({ length: one([1, 1, 1, 2, 3]) }, () => {
    const place = one(placesIn(type, after).slice(1));
    valueAt(after, place.path.slice(0, -1))[place.path[place.path.length - 1]] = edited(place);
    return place.path;
  });
  // A `Set` would drop an item that comes twice.
  const hasLoss = ({ type, value }: Place) =>
    type.kind === 'set' && value && (hasRepeat(value) || hasRepeat(idsIn(type, value)));
  if (placesIn(type, after).some(hasLoss)) return caseFor(seed + 2 ** 24);
  const shared = sharable && below(2) ? sharable.key : undefined;
  if (sharable && shared) {
    type.fields.push({ key: 'twin', style: 'property', type: sharable.type });
    for (const plain of [before, after]) plain.twin = structuredClone(plain[shared]);
  }
  return { type, before, after, paths, shared };
}

const hasRepeat = (values: unknown[]) => new Set(values).size < values.length;
const holdsRefused = (plain: unknown) => new RegExp(`[:,[]${refused}[,\\]}]`).test(JSON.stringify([plain]));

/** The ids of the entities that one member holds. */
function idsIn(type: Type, plain: any): unknown[] {
  if (plain === null) return [];
  if ('item' in type)
    return childrenOf(type, plain).flatMap(([item, keys]) => idsIn(item, valueAt(plain, keys)));
  return caseOf(type, plain).kind === 'entity' ? [plain.id] : [];
}

/** What a graph must show once it is given this plain form, or `undefined` if that must be refused. */
export function outcomeOf(type: Type, given: any) {
  const plain = structuredClone(given);
  const places = placesIn(type, plain).filter(({ value }) => value !== null);
  for (const { path, style, value } of places)
    if (style === 'clamps' && typeof value === 'number' && value > limit)
      valueAt(plain, path.slice(0, -1))[path[path.length - 1]] = limit;
  const isRefused = places.some(
    ({ type, value, style }) =>
      (style === 'validates' && holdsRefused(value)) ||
      (type.kind === 'reference' && !plain.staff?.some((each: any) => each?.id === value)) ||
      (type.kind === 'pairs' && hasRepeat(value.map(([key]: unknown[]) => key))) ||
      hasRepeat(idsIn(type, value)),
  );
  return isRefused ? undefined : plain;
}

/** The fields behind the setters of an instance. */
const stores = new WeakMap<object, any>();
const types = new WeakMap<object, ObjectType>();
/** For each call of a setter: its object and key. */
export const heard: [object, string][] = [];

const heldBy = (object: any, { key, style }: Field) =>
  (style === 'property' ? object : stores.get(object))[key];

function copyOf({ kind }: Type, held: any) {
  if (!held || ['entity', 'reference', 'variants', 'value'].includes(kind)) return held;
  if (held instanceof Date || held instanceof Set || held instanceof Map)
    return new (held.constructor as any)(held);
  return Array.isArray(held) ? [...held] : held.constructor === Object ? { ...held } : held;
}

function classOf(type: ObjectType) {
  class Generated {
    constructor() {
      stores.set(this, {});
    }
    act() {}
  }
  for (const { key, style, type: inner } of type.fields) {
    function get(this: object) {
      const held = stores.get(this)[key];
      return style === 'lends' ? copyOf(inner, held) : held;
    }
    function set(this: object, value: any) {
      if (style === 'skips' && value === stores.get(this)[key]) return;
      if (style === 'validates' && holdsRefused(plainOf(inner, value))) throw new SyntaxError('refused');
      heard.push([this, key]);
      stores.get(this)[key] =
        style === 'clamps' && typeof value === 'number'
          ? Math.min(value, limit)
          : style === 'copies'
            ? copyOf(inner, value)
            : value;
    }
    const name = key.toUpperCase();
    if (style === 'methods') Object.assign(Generated.prototype, { [`get${name}`]: get, [`set${name}`]: set });
    else if (style !== 'property')
      Object.defineProperty(Generated.prototype, key, style === 'getter' ? { get } : { get, set });
  }
  return Generated;
}

const emptyOf = ({ kind }: Type) =>
  kind === 'set' ? new Set() : kind === 'map' || kind === 'pairs' ? new Map() : kind === 'record' ? {} : [];

const classes = new WeakMap<ObjectType, new () => object>();

/** An object as `make` gives it. Its parts are there, and it has a property for each other member. */
function blank(type: ObjectType, values: any = {}): any {
  if (!classes.has(type)) classes.set(type, classOf(type));
  const object: any = type.isRecord ? {} : new (classes.get(type) as any)();
  types.set(object, type);
  for (const key of headingOf(type)) object[key] = values[key];
  for (const { key, style, type: inner } of type.fields)
    (style === 'property' ? object : stores.get(object))[key] =
      inner.kind === 'part'
        ? blank(inner)
        : inner.kind === 'parts' || style === 'getter'
          ? emptyOf(inner)
          : null;
  return object;
}

const children = new WeakMap<Type, any>();

/** What `nested` takes for a type: an adapter for a part, and otherwise a model, a codec or a collection. */
export function childFor(type: Type): any {
  if (!children.has(type)) children.set(type, newChild(type));
  return children.get(type);
}

function newChild(type: Type) {
  if (type.kind === 'date') return jm.isoDate;
  if (type.kind === 'reference') return jm.reference(jm.lazy(() => childFor(person)));
  if (type.kind === 'variants')
    return jm.variants('tag', Object.fromEntries(type.cases.map((each) => [each.tag, childFor(each)])));
  if (type.kind === 'parts') return childFor(type.item);
  if ('item' in type) {
    const given = childFor(type.item) ? [childFor(type.item)] : [];
    return type.kind === 'pairs'
      ? jm.mapOf(...given, { key: childFor(type.key) ?? Number })
      : jm[`${type.kind}Of`](...given);
  }
  if (!('fields' in type)) return undefined;
  const members = type.fields.map(({ key, style, type: inner }) => {
    const member = style === 'methods' ? js.accessor(key) : key;
    if (inner.kind === 'parts')
      return js.nested(member, childFor(inner), () => blank(inner.item as ObjectType));
    return childFor(inner) ? js.nested(member, childFor(inner)) : member;
  });
  const adapter = js.adapt()(...headingOf(type), ...members);
  if (type.kind === 'part') return adapter;
  return jm.model(
    adapter,
    (values: object) => blank(type, values),
    type.kind === 'entity' ? { id: 'id' } : {},
  );
}

/** Builds a graph without calling a setter. Equal values are shared, unless they hold an entity or stand in a set. */
export function graphOf({ type, shared }: Case, plain: any) {
  const people = new Map<unknown, object>(
    plain.staff?.map((each: any) => [each?.id, blank(person, each ?? {})]),
  );
  const values = new Map<string, object>();
  const build = (given: Type, plain: any, isShared = true): any => {
    if (plain === null) return null;
    const type = caseOf(given, plain);
    if ('fields' in type) {
      const print = JSON.stringify([type, plain]);
      const isSharable = isShared && type.kind === 'value' && !print.includes('entity');
      if (isSharable && types.get(values.get(print) as object) === type) return values.get(print);
      const object = type === person ? people.get(plain.id) : blank(type, plain);
      for (const { key, style, type: inner } of type.fields)
        (style === 'property' ? object : stores.get(object))[key] = build(inner, plain[key]);
      values.set(print, object);
      return object;
    }
    if (type.kind === 'pairs')
      return new Map(plain.map(([key, item]: any) => [build(type.key, key), build(type.item, item)]));
    if ('item' in type) {
      const rows = Object.entries(plain).map(
        ([key, item]) => [key, build(type.item, item, type.kind !== 'set')] as const,
      );
      if (isKeyed(type)) return type.kind === 'map' ? new Map(rows) : Object.fromEntries(rows);
      const items = rows.map(([, item]) => item);
      return type.kind === 'set' ? new Set(items) : items;
    }
    return type.kind === 'date'
      ? new Date(plain)
      : type.kind === 'reference'
        ? people.get(plain)
        : structuredClone(plain);
  };
  const root = build(type, plain);
  if (shared) root.twin = heldBy(root, type.fields.find(({ key }) => key === shared) as Field);
  return root;
}

/** Sees each object on a walk, with its plain form and the style of the member that holds it. */
type Mark = (held: any, plain: unknown, type: Type, style?: Style) => unknown;

/** The plain form of what a graph holds. */
export function plainOf(given: Type, held: any, mark: Mark = (_, plain) => plain, style?: Style): any {
  if (held === null || typeof held !== 'object') return held;
  const type = caseOf(given, held);
  let plain;
  if ('fields' in type)
    plain = Object.fromEntries([
      ...headingOf(type).map((key) => [key, held[key]]),
      ...type.fields.map((field) => [field.key, plainOf(field.type, heldBy(held, field), mark, field.style)]),
    ]);
  else if (type.kind === 'pairs')
    plain = [...held].map(([key, item]) => [plainOf(type.key, key, mark), plainOf(type.item, item, mark)]);
  else if ('item' in type && isKeyed(type))
    plain = Object.fromEntries(
      (type.kind === 'map' ? [...held] : Object.entries(held)).map(([key, item]) => [
        key,
        plainOf(type.item, item, mark),
      ]),
    );
  else if ('item' in type) plain = [...held].map((item) => plainOf(type.item, item, mark));
  else
    plain =
      type.kind === 'date' ? held.toISOString() : type.kind === 'reference' ? held.id : structuredClone(held);
  return mark(held, plain, type, style);
}

/** The plain form of each member of an instance that has a setter. */
export function behindSetters(object: object): [string, unknown][] {
  const fields =
    types.get(object)?.fields.filter(({ style }) => style !== 'property' && style !== 'getter') ?? [];
  return fields.map((field) => [field.key, plainOf(field.type, heldBy(object, field))]);
}

const flatKeys = ['a', 'b', 'c'];

/** What each sort of setter does with a value. It is given the fields, its own key, and the key of a neighbour. */
const couplings: Record<string, (fields: any, key: string, other: string, value: number) => unknown> = {
  stores: (fields, key, _, value) => (fields[key] = value),
  clamps: (fields, key, other, value) => (fields[key] = Math.min(value, fields[other])),
  raises: (fields, key, other, value) => (fields[other] = Math.max((fields[key] = value), fields[other])),
  regrets(fields, key, _, value) {
    if ((fields[key] = value) > 3) throw new SyntaxError('refused');
  },
};

/** A class of three numbers that depend on each other, an object of it, and new values for some of them. */
export function coupledFor(seed: number) {
  reseed(seed);
  // Only `a` is never bound by a neighbour, so every state can be reached again.
  const sorts = [
    one(['property', 'stores', 'regrets']),
    ...[0, 1].map(() => one(['property', 'absent', 'computed', ...Object.keys(couplings)])),
  ];
  class Coupled {
    fields: Record<string, number> = { a: 2, b: 1, c: 1 };
    constructor() {
      flatKeys.forEach((key, index) => sorts[index] === 'property' && ((this as any)[key] = 2));
    }
    act() {}
  }
  flatKeys.forEach((key, index) => {
    const sort = sorts[index];
    if (sort === 'property' || sort === 'absent') return;
    function get(this: any) {
      return sort === 'computed' ? this.a + 1 : this.fields[key];
    }
    function set(this: any, value: number) {
      couplings[sort](sorts[0] === 'property' ? withProperty(this) : this.fields, key, 'a', value);
    }
    Object.defineProperty(Coupled.prototype, key, sort === 'computed' ? { get } : { get, set });
  });
  const keys = shuffled(flatKeys);
  const start: any = new Coupled();
  const changes = shuffled(flatKeys)
    .slice(below(3))
    .map((key) => [key, below(5)] as const)
    .filter(([key, value]) => start[key] !== value);
  return { sorts, keys, make: (): any => new Coupled(), change: Object.fromEntries(changes) };
}

/** The fields of an object whose `a` is a plain property. */
const withProperty = (object: any) =>
  Object.defineProperty(object.fields, 'a', {
    get: () => object.a,
    set: (value) => (object.a = value),
    configurable: true,
  });
