import {
  accessor,
  adapt,
  applyDiff,
  atPath,
  type AtPath,
  checkpoint,
  diff,
  invertDiff,
  nested,
  patch,
  type Path,
  setAtPath,
  toJsonPatch,
  toPlain,
} from 'fusion-seq';
import { codec, lazy, listOf, mapOf, model, type Plain, variants } from 'fusion-seq/model';
import { expectType } from 'tsd';

export declare class Vector {
  x: number;
  length(): number;
}
export interface Settings {
  readonly id: number;
  db: { host: string; pool?: { size: number } };
  origin: { x: number } | null;
  ends: [Date, { 'a.b': 1; 7: boolean }];
  users: { name: string }[];
  byName: Record<string, { age: number }>;
  shape: { kind: 'dot' } | { kind: 'ring'; radius: number };
  vector: Vector;
  extra: unknown;
}
declare const settings: Settings;
declare const index: number;
declare const text: string;

expectType<
  | 'id'
  | 'db'
  | `db.${'host' | 'pool' | 'pool.size'}`
  | 'origin'
  | 'origin.x'
  | 'ends'
  | `ends.${0 | 1 | '1.7'}`
  | 'users'
  | `users.${number}`
  | `users.${number}.name`
  | 'byName'
  | 'shape'
  | `shape.${'kind' | 'radius'}`
  | 'vector'
  | 'extra'
>(null as unknown as Path<Settings>);

interface Tree {
  name: string;
  children: Tree[];
}
expectType<'name' | 'children' | `children.${number}`>(null as unknown as Path<Tree>);
type Deep = { a: { b: { c: { d: { e: { f: { g: 1 } } } } } } };
expectType<'a' | 'a.b' | 'a.b.c' | 'a.b.c.d' | 'a.b.c.d.e' | 'a.b.c.d.e.f'>(null as unknown as Path<Deep>);
expectType<1>(atPath(null as unknown as Deep, 'a.b.c.d.e.f.g'));
expectType<string>(atPath(null as unknown as Tree, 'children.0.children.1.name'));

// Reading.
expectType<string>(atPath(settings, 'db.host'));
expectType<number | undefined>(atPath(settings, 'db.pool.size'));
expectType<number | undefined>(atPath(settings, ['origin', 'x']));
expectType<{ x: number } | null>(atPath(settings, 'origin'));
expectType<1>(atPath(settings, ['ends', 1, 'a.b']));
expectType<string>(atPath(settings, `users.${index}.name`));
expectType<number | undefined>(atPath(settings, ['byName', text, 'age']));
expectType<number | undefined>(atPath(settings, 'shape.radius'));
expectType<unknown>(atPath(settings, 'extra.anything'));
expectType<unknown>(atPath(settings, text));
expectType<string | number>(atPath(settings, index ? 'id' : 'db.host'));
// @ts-expect-error there is no such key
atPath(settings, 'db.port');
// @ts-expect-error the tuple is shorter
atPath(settings, 'ends.2');
// @ts-expect-error a path does not count from the end
atPath(settings, ['ends', -1]);
// @ts-expect-error the length is no element
atPath(settings, 'users.length');
// @ts-expect-error the instance has methods
atPath(settings, 'vector.x');
// @ts-expect-error a text has no elements
atPath(settings, 'db.host.length');

// Writing.
setAtPath(settings, 'db.pool.size', 1);
setAtPath(settings, 'origin', null);
setAtPath(settings, ['users', index], { name: 'Ada' });
setAtPath(settings, 'byName.ada', { age: 1 });
setAtPath(settings, JSON.parse('[]'), 1);
// @ts-expect-error it takes a number
setAtPath(settings, 'db.pool.size', undefined);
// @ts-expect-error it is read-only
setAtPath(settings, 'id', 1);
// @ts-expect-error it may have the other shape
setAtPath(settings, 'shape.kind', 'ring');
// @ts-expect-error the path is not known
setAtPath(settings, text, 1);
// @ts-expect-error no value suits both
setAtPath(settings, index ? 'origin.x' : 'db.host', 1);

// Through adapters and models.
export declare class Disc {
  readonly kind: 'disc';
  readonly at: Vector;
  made: Date;
  note?: string;
}
export declare class Group {
  readonly kind: 'group';
  children: (Disc | Group)[];
  byName: Map<string, Disc>;
  points: Vector[];
}
const Vec = adapt<Vector>()('x', accessor('length', 'length'));
const Time = codec(
  (date: Date) => date.getTime(),
  (time: number) => new Date(time),
);
const Discs = model(adapt<Disc>()('kind', nested('at', Vec), nested('made', Time), 'note'), () => new Disc());
const Groups = model(
  adapt<Group>()(
    'kind',
    nested('children', listOf(lazy(() => Shapes))),
    nested('byName', mapOf(Discs)),
    nested('points', Vec),
  ),
  () => new Group(),
);
const Shapes = variants('kind', { disc: Discs, group: Groups });
const scene = Groups(new Group());
declare const disc: Plain<typeof Discs>;

expectType<number>(atPath(scene, 'children.0.children.1.made'));
expectType<number | undefined>(atPath(scene, 'byName.a.at.x'));
expectType<'kind' | 'at' | 'at.x' | 'at.length' | 'made' | 'note'>(
  null as unknown as Path<ReturnType<typeof Discs<Disc>>>,
);
setAtPath(scene, 'children.0.at.x', 1);
setAtPath(scene, 'children.0', disc);
setAtPath(scene, 'byName.a', disc);
setAtPath(scene, 'points.0', { x: 1, length: 1 });
// @ts-expect-error an item has all its fields
setAtPath(scene, 'points.0', { x: 1 });
// @ts-expect-error it has no setter
setAtPath(scene, 'points.0.length', 1);
// @ts-expect-error a Date is written as its time
setAtPath(scene, 'byName.a.made', new Date());

// Changes.
const saved = toPlain(scene);
declare const stored: Plain<typeof Groups>;
expectType<typeof scene>(applyDiff(scene, diff(saved, toPlain(scene))));
applyDiff(scene, invertDiff(diff(stored, scene)));
applyDiff(settings, diff(settings, settings));
applyDiff(settings, JSON.parse('[]'));
applyDiff(settings, invertDiff(JSON.parse('[]')));
applyDiff(settings, []);
applyDiff(settings, [{ kind: 'changed', path: ['db', 'host'], before: 'a', after: 'b' }]);
// @ts-expect-error the new value has another type
applyDiff({ age: 1 }, diff({ age: 1 }, { age: 'one' }));
// @ts-expect-error the key is needed
applyDiff({ age: 1, name: 'a' }, diff({ age: 1, name: 'a' }, { age: 1 }));
// @ts-expect-error patch takes a partial value
patch(settings, diff(settings, settings));
patch(diff([1], [2]), diff([1], [3]));

expectType<{ kind: 'removed'; path: [1]; before: string; after: undefined }>(
  invertDiff(diff([1], [1, 'a'])).filter((change) => change.kind === 'removed')[0],
);
expectType<unknown>(invertDiff(JSON.parse('[]'))[0].after);
expectType<'add' | 'replace' | 'remove'>(toJsonPatch(diff(settings, settings))[0].op);
expectType<() => void>(checkpoint(scene));

// In a generic function.
export const read = <State extends object, Where extends Path<State>>(state: State, path: Where) =>
  atPath(state, path);
export const undo = <State extends object>(state: State, before: State) =>
  applyDiff(state, invertDiff(diff(before, state)));
expectType<string>(read(settings, 'db.host'));
export const send = <State extends object>(state: State, before: State) => toJsonPatch(diff(before, state));
// @ts-expect-error these are no changes
toJsonPatch([1]);
export const set = <Where extends Path<Settings>>(path: Where, value: AtPath<Settings, Where>) =>
  setAtPath(settings, path, value);
for (const { path } of diff({ a: { b: 1 }, c: 'x' }, { a: { b: 2 }, c: 'y' }))
  expectType<string | number | { b: number }>(atPath({ a: { b: 1 }, c: 'x' }, path));
// Where the type of a diff would be too large, a wide one serves.
applyDiff(scene, diff<object, object>(saved, stored));

// A step of type string might hold a dot, so a text stops at a dictionary.
interface Directory {
  users: Record<string, { age: number }>;
  visits: Record<string, number>;
}
declare const directory: Directory;
declare const anyPath: Path<Directory>;
declare const anyName: string;
expectType<Directory[keyof Directory]>(atPath(directory, anyPath));
expectType<{ age: number } | undefined>(atPath(directory, ['users', anyName]));
expectType<number | undefined>(atPath(directory, 'users.ada.age'));
// @ts-expect-error in the middle
atPath(directory, `users.${anyName}.age`);
// @ts-expect-error at the end
atPath(directory, `visits.${anyName}`);
