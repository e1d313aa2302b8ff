import ts from 'typescript';
import { expect, test } from 'vitest';
import { errorsIn, save, serviceFor, withImports } from './project.js';

const hovers = [
  ['User(user)', 'Struct<[["name", string], readonly ["id", number]]>'],
  [
    "structOf(new Date(), accessor('time', 'getTime', (date, iso: string) => iso))",
    'Struct<[["time", number, string]]>',
  ],
  ['reverse(User(user))', 'Struct<[["id", number], ["name", string]]>'],
  ['transform(User(user), (value) => [value])', 'Struct<[["name", string[]], ["id", number[]]]>'],
  [
    'toObject(transform(User(user), (value) => ({ value })))',
    '{ name: { value: string; }; id: { value: number; }; }',
  ],
  ['transform(user, (value) => () => value)', '{ name: () => string; id: () => number; }'],
  ["transform([1, 'a'], async (value) => value)", '[Promise<number>, Promise<string>]'],
  ['transform(user, (value) => new Cell(value))', '{ name: Cell<string>; id: Cell<number>; }'],
  ['transform([new Cell(user), new Cell(1)], (cell) => cell.held)', '[User, number]'],
  [
    'transform([new Cell(user), new Cell(1)], (cell) => ({ now: cell.held }))',
    '[{ now: User; }, { now: number; }]',
  ],
  [
    'transform([new Cell(user), new Cell(1)], <Held,>(cell: Cell<Held>) => [cell.held])',
    '[User[], number[]]',
  ],
  [
    "transform([user], (row) => (row.id ? { ...row, id: 'a' } : null))",
    '[{ name: string; readonly id: string | number; } | null]',
  ],
  ["filter(user, 'string')", '{ name: string; }'],
  ["pick(user, 'id')", '{ id: number; }'],
  ['concat(user, { admin: true })', '{ name: string; id: number; admin: boolean; }'],
  ['zip(user, user)', '{ name: [string, string]; id: [number, number]; }'],
  ["reverseView([1, 'a'])", 'TupleView<[[0, string], [1, number]]>'],
  [
    "decode(layout([['id', u64], ['at', array(f32, 2)]]), new Uint8Array())",
    '{ id: bigint; at: [number, number]; }',
  ],
];

const source = withImports(`
interface User { name: string; readonly id: number }
declare const user: User;
declare class Cell<Held> { private seen; held: Held; constructor(held: Held) }
const User = adapt<User>()('name', 'id');
${hovers.map(([code], index) => `const hover${index} = ${code};`).join('\n')}`);
const path = save('hovers.ts', source);
const service = serviceFor([path], { types: [] });

test('the hovered code compiles', () => expect(errorsIn(service, path)).toEqual([]));

test.each(hovers.map(([code, shown], index) => ({ code, shown, name: `hover${index}` })))(
  '$code',
  ({ shown, name }) => {
    const hover = ts.displayPartsToString(
      service.getQuickInfoAtPosition(path, source.indexOf(`${name} =`))?.displayParts,
    );
    expect(hover.replace(/\s+/g, ' ')).toBe(`const ${name}: ${shown}`);
  },
);
