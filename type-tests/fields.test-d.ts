// `fieldsOf`, `renameKeys` and `asIs`.

import {
  accessor,
  adapt,
  type Adapter,
  asIs,
  atKey,
  atPath,
  diff,
  type FieldOf,
  fieldsOf,
  keyed,
  nested,
  type Path,
  renameKeys,
  setAtKey,
  setAtPath,
  type Struct,
  structOf,
  toObject,
  toPlain,
  transform,
} from 'fusion-seq';
import { isoDate, listOf } from 'fusion-seq/model';
import { expectType } from 'tsd';

export declare class Point {
  x: number;
  norm(): number;
}
export declare class Track {
  title: string;
  readonly id: number;
  readonly cue: Point;
  made: Date;
  getSeconds(): number;
  setSeconds(text: string): void;
}
declare const track: Track;
export const Tracks = adapt<Track>()(
  'title',
  keyed('no', 'id'),
  accessor('seconds'),
  nested('cue', adapt<Point>()('x')),
  nested('made', isoDate),
);
export const fields = fieldsOf(Tracks);

expectType<'title' | 'no' | 'seconds' | 'cue' | 'made'>(null as unknown as keyof typeof fields);
expectType<'no'>(fields.no.key);
expectType<string>(fields.made.get(track));
expectType<Struct<[['x', number]]>>(fields.cue.get(track));
fields.cue.set(track, { x: 1 });
fields.seconds.set(track, '1');
if (fields.no.isWritable(track)) fields.no.set(track, 1);
// @ts-expect-error it is read-only until it has been tested
fields.no.set(track, 1);
// @ts-expect-error the test does not change what the setter takes
if (fields.seconds.isWritable(track)) fields.seconds.set(track, 1);
// @ts-expect-error a field does not have the properties of the member that it came from
void fields.cue.adapter;
expectType<number>(transform(fields, <Value>(field: FieldOf<Track, Value>) => field.get(track)).seconds);

// A field is a member. One that is chosen at run time may be missing.
export const Chosen = adapt<Track>()(fields.title, fields.no, fields.made, fields.cue);
expectType<{ title: string; no: number; made: string; cue: { x: number } }>(toPlain(Chosen(track)));
setAtKey(Chosen(track), 'title', 'a');
// @ts-expect-error it stays read-only
setAtKey(Chosen(track), 'no', 1);
declare const column: 'title' | 'no';
declare const columns: ('title' | 'no')[];
expectType<string | undefined>(fieldsOf(adapt<Track>()(fields[column])).title?.get(track));
expectType<string | undefined>(
  fieldsOf(adapt<Track>()(...columns.map((key) => fields[key]))).title?.get(track),
);
export const fieldsIn = <Source, Members extends readonly unknown[]>(adapter: Adapter<Source, Members>) =>
  fieldsOf(adapter);
expectType<string>(fieldsIn(Tracks).title.get(track));

declare const row: { readonly a: number; b?: string; 1: Date };
expectType<{ x: number; y?: string; one: Date }>(renameKeys(row, { a: 'x', b: 'y', 1: 'one' }));
expectType<{ x: number } | { y: number }>(renameKeys({ a: 1 }, null as unknown as { a: 'x' } | { a: 'y' }));
expectType<{ x: number; b: number } | { a: number; x: number }>(
  renameKeys({ a: 1, b: 2 }, null as unknown as { a: 'x' } | { b: 'x' }),
);
expectType<{ name?: string | number; no?: string | number }>(
  toObject(renameKeys(null as unknown as Struct<[['title' | 'no', string | number]]>, { title: 'name' })),
);
// @ts-expect-error one of the two tables gives two fields one key
renameKeys({ a: 1, b: 2 }, null as unknown as { a: 'b' } | { b: 'x' });
// @ts-expect-error the key may or may not be renamed
renameKeys(row, {} as { a?: 'x' });
// @ts-expect-error two are given one new key
renameKeys(row, { a: 'x', b: 'x' });
// @ts-expect-error a tuple has no keys
renameKeys([1], { 0: 'x' });
export const renamed = <Row extends { id: number }>(given: Row) => renameKeys(given, { id: 'key' });

// What `asIs` keeps has its own type everywhere, and is not gone into.
declare const view: { readonly theme: { readonly dark: boolean }; cue: Point; cues: Point[] };
export const kept = structOf(view, nested('theme', asIs), nested('cue', asIs), nested('cues', listOf(asIs)));
expectType<{ theme: { readonly dark: boolean }; cue: Point; cues: Point[] }>(toPlain(kept));
expectType<Point>(atKey(kept, 'cue'));
expectType<'theme' | 'cue' | 'cues' | `cues.${number}`>(null as unknown as Path<typeof kept>);
setAtPath(kept, 'cue', new Point());
setAtPath(kept, 'cues.0', new Point());
// @ts-expect-error the path must end there
atPath(kept, 'theme.dark');
// @ts-expect-error it is read-only
setAtKey(kept, 'theme', { dark: true });
diff(kept, kept).push({ kind: 'changed', path: ['theme'], before: view.theme, after: view.theme });
