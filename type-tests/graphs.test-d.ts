import {
  accessor,
  adapt,
  adaptAll,
  assign,
  atKey,
  comparing,
  diff,
  keyed,
  nested,
  on,
  orderBy,
  patch,
  type Patch,
  readFields,
  type Sequence,
  setAtKey,
  type Struct,
  toPlain,
} from 'fusion-seq';
import { expectType } from 'tsd';
import * as v from 'valibot';
import { z } from 'zod';

export declare class Vector {
  x: number;
  y: number;
  length(): number;
}
export declare class Body {
  readonly position: Vector;
  path: Vector[];
  target: Vector | null;
  readonly anchor: Vector | null;
  getEnds(): [Vector, Vector];
}
type Point = { x: number; y: number };
declare const body: Body;
declare const vector: Vector;

export const Vec = adapt<Vector>()('x', 'y');
export const Fields = adaptAll<Body>()(
  nested('position', Vec),
  nested('path', Vec, () => new Vector()),
  nested(keyed('aim', 'target'), Vec),
  nested('anchor', Vec),
  nested(
    accessor('ends', (owner) => owner.getEnds()),
    Vec,
  ),
);
const fields = Fields(body);

expectType<Struct<[['x', number], ['y', number]]> | null>(atKey(fields, 'aim'));
expectType<{ position: Point; path: Point[]; aim: Point | null; anchor: Point | null; ends: [Point, Point] }>(
  toPlain(fields),
);
assign(fields, { position: vector, path: [{ x: 1, y: 2 }, Vec(vector)], aim: null });
// @ts-expect-error a child is written whole
setAtKey(fields, 'position', { x: 1 });
// @ts-expect-error null would have to be stored in a read-only member
setAtKey(fields, 'anchor', null);
// @ts-expect-error the adapter is of another type
adapt<Body>()(nested('position', adapt<Date>()(accessor('time'))));
// @ts-expect-error make gives another type
adapt<Body>()(nested('path', Vec, () => ({ x: 1, y: 2 })));
const Measured = adapt<Body>()(nested('position', adapt<Vector>()('x', accessor('length', 'length'))));
assign(Measured(body), { position: { x: 1 } });
// @ts-expect-error the child has a read-only field
assign(Measured(body), Measured(body));

// toPlain keeps what it does not copy, and promises only the base of a subclass.
declare class Length {
  readonly metres: number;
  times(factor: number): Length;
}
declare const mixed: {
  readonly length: Length;
  set: Set<typeof fields>;
  registry: Map<1, 2> & { label: 1 };
  pair: readonly [1, Date];
};
expectType<Length>(toPlain(mixed).length);
expectType<Point>([...toPlain(mixed).set][0].position);
expectType<Map<1, 2>>(toPlain(mixed).registry);
expectType<[1, Date]>(toPlain(mixed).pair);

// patch asks for a whole value where there may be nothing to go into.
interface Config {
  readonly db: { host: string; pool: number };
  tags: string[];
  cache?: Point;
  origin: Point | null;
  byName: Record<string, Point>;
  shape: { kind: 'dot' } | { kind: 'ring'; radius: number };
  vector: Vector;
}
declare const config: Config;
expectType<Config>(
  patch(config, { db: { pool: 1 }, tags: ['a'] as const, cache: { x: 1, y: 2 }, origin: undefined, vector }),
);
patch(config, JSON.parse('{}'));
patch(fields, { position: { x: 1 } });
patch(Vec(vector), Vec(vector));
// @ts-expect-error it may be absent
patch(config, { cache: { x: 1 } });
// @ts-expect-error it may be null
patch(config, { origin: { x: 1 } });
// @ts-expect-error it may be absent
patch(config, { byName: { a: { x: 1 } } });
// @ts-expect-error it may have the other shape
patch(config, { shape: { radius: 1 } });
// @ts-expect-error an instance is replaced whole
patch(config, { vector: { x: 1 } });
// @ts-expect-error it is read-only, and cannot be gone into
patch({ id: 1 } as { readonly id: number }, { id: 2 });

// @ts-expect-error the other shape has no such key
patch(config.shape, { radius: 1 });

// Recursive types end.
interface Tree {
  name: string;
  children: Tree[];
  parent?: Tree;
}
type Json = string | null | Json[] | { [key: string]: Json };
type Chain = [number, Chain | null];
declare const tree: Tree;
declare const document: { json: Json; chain: Chain };
expectType<string>(toPlain(tree).children[0].children[0].name);
expectType<Tree>(patch(tree, { parent: tree, children: [] }));
expectType<number | undefined>(toPlain(document).chain[1]?.[1]?.[0]);
patch(document, { json: { a: ['b'] } });
diff(document, document);
diff(tree, tree).push({
  kind: 'changed',
  path: ['children', 0, 'children', 1, 'name'],
  before: 'a',
  after: 'b',
});

type TreeStruct = Struct<[['name', string], ['children', TreeStruct[], readonly TreeInput[]]]>;
type TreeInput = TreeStruct | { name: string; children: readonly TreeInput[] };
const TreeFields = adapt<Tree>()(
  'name',
  nested('children', (child: Tree): TreeStruct => TreeFields(child)),
);
assign(TreeFields(tree), toPlain(TreeFields(tree)));

expectType<
  (
    | { kind: 'changed'; path: ['home']; before: { city: string }; after: { city: null } }
    | { kind: 'changed'; path: ['home', 'city']; before: string; after: null }
    | { kind: 'removed'; path: ['old']; before: number; after: undefined }
    | { kind: 'added'; path: ['new']; before: undefined; after: Date }
  )[]
>(diff({ home: { city: 'a' }, old: 1 }, { home: { city: null }, new: new Date() }));
expectType<{ kind: 'changed'; path: []; before: number; after: string }[]>(comparing().diff(1, 'a'));
expectType<unknown>(comparing(on(Vector, Vec)).diff(body, body)[0].before);

const Row = adapt<{ team: string | null; score: number }>()('team', 'score');
expectType<
  (left: { team: string | null; score: number }, right: { team: string | null; score: number }) => number
>(orderBy(Row, { team: (left, right) => left.localeCompare(right), score: 'desc' }));
// @ts-expect-error there is no such field
orderBy(Row, { name: 'asc' });

expectType<{ port: number; list: string[]; level: 'a' | 'b'; size: number; inner: { day: Date | null } }>(
  readFields(
    new Map<string, string>(),
    {
      port: Number,
      list: (text) => text.split(','),
      level: z.enum(['a', 'b']),
      size: v.pipe(v.string(), v.transform(Number)),
      inner: { day: Date },
    },
    { port: 80, list: [], level: 'a', inner: { day: null } },
  ),
);
expectType<[number | undefined, boolean]>(readFields(['1', 'no'], [Number, Boolean], [undefined]));
// @ts-expect-error there is no such reader
readFields({}, { port: Number }, { prot: 80 });

// Inside a generic function, each result keeps a name that a declaration file can use.
export const edit = <Seq extends Sequence>(sequence: Seq, changes: Patch<Seq>) =>
  diff(toPlain(sequence), patch(sequence, changes));
export const changes = diff(toPlain(fields), fields);
export const byValue = comparing(on(Vector, Vec));

// Many members that lead back to their union in the same way do not overflow the compiler.
type Stage =
  | { kind: 'end'; value: number }
  | { kind: 'a'; next: Stage }
  | { kind: 'b'; next: Stage }
  | { kind: 'c'; next: Stage };
type StageChange = ReturnType<typeof diff<Stage, Stage>>[number];
declare const deepChange: Extract<StageChange, { kind: 'changed'; path: ['next', 'next', 'value'] }>;
expectType<number>(deepChange.after);
