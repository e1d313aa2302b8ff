// The marks on a callback's element are claims that the compiler does not check. So each call here is run, and its
// result is written out as a literal that must fit the call's type.

import ts from 'typescript';
import * as fusion from 'fusion-seq';
import { expect, test } from 'vitest';
import { errorsIn, save, serviceFor, withImports } from './project.js';

const prelude = `
class Cell<Held> { #seen = 0; constructor(public held: Held) {} peek(): Held { return this.held; } }
class Labelled<Held> extends Cell<Held> { label = 'l'; }
class Twice extends Cell<number> {
  override peek(): number;
  override peek(as: 'text'): string;
  override peek(as?: 'text'): number | string { return as ? '1' : 1; }
}
class Echo { held = true; peek<Given = null>(given: Given = null as Given): Given { return given; } }
const given = <Type,>(value: Type): Type => value;`;

const subjects = {
  unions: `[given<Cell<number> | Cell<string>>(new Cell('a')), new Cell(true), new Cell<number | null>(null)]`,
  subtypes: `[new Cell<1>(1), new Cell(2), given<Cell<number | string>>(new Labelled('a')), new Labelled(3)]`,
  'structural subtypes': `[{ held: 1, peek: () => 1 }, { held: 2, peek: () => 2, more: 1 }, given<{ held: unknown; peek(): unknown }>(new Cell('a'))]`,
  any: `[new Cell<any>('a'), new Cell(1), new Cell(null)]`,
  'optional members': `[given<{ held?: number; peek(): 1 }>({ peek: () => 1 }), { held: 'a', peek: () => 'b' }]`,
  'optional elements': `given<{ a?: Cell<number>; b: Cell<string>; c: Cell<null> }>({ b: new Cell('a'), c: new Cell(null) })`,
  'overloaded methods': `[new Twice(1), new Cell('a')]`,
  'generic methods': `[new Echo(), new Cell('a')]`,
  'index signatures': `given<{ n: Cell<number>; [key: string]: Cell<number> | Cell<string> }>({ n: new Cell(1), s: new Cell('a') })`,
  'a union of sequences': `given<[Cell<number>, Cell<string>] | [Cell<boolean>]>([new Cell(1), new Cell('a')])`,
};
const callbacks = [
  '(c) => c?.held',
  '(c) => [c?.held]',
  '(c) => c?.peek()',
  '(c) => ({ both: [c?.held, c?.peek()] })',
  '(c) => (c?.held ? c.held : null)',
  "(c) => (typeof c?.held === 'number' ? c.held : 'other')",
  '(c) => c?.held ?? 0',
  '(c, key) => (Date.now() ? key : c?.held)',
  '(c) => [c?.held, c?.peek()].map((held) => given(held))',
  '(c) => (c instanceof Labelled ? c.held : c?.peek())',
  'overload(on(Cell, (c) => [c.held, c.peek()]), () => 0)',
  'overload(on(Labelled, (c) => c.peek()), on(Cell, (c) => ({ held: c.held })), () => 0)',
];

const run = (call: string) =>
  new Function(
    ...Object.keys(fusion),
    ts.transpile(`${prelude}; return ${call}`, { target: ts.ScriptTarget.ES2022 }),
  )(...Object.values(fusion));

function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal)}]`;
  if (typeof value !== 'object' || !value) return JSON.stringify(value) ?? 'undefined';
  return `{ ${Object.entries(value).map(([key, item]) => `${key}: ${literal(item)}`)} }`;
}

const checks = (calls: [typed: string, run: string][]) =>
  withImports(
    prelude +
      calls
        .map(
          ([typed, ran], at) => `\nconst r${at} = ${typed}; (${literal(run(ran))}) satisfies typeof r${at};`,
        )
        .join(''),
  );
const paths = Object.values(subjects).map((subject, index) =>
  save(
    `marks/${index}.ts`,
    checks(callbacks.map((fn) => [`transform(${subject}, ${fn})`, `transform(${subject}, ${fn})`])),
  ),
);
const planted = save(
  'marks/planted.ts',
  checks([[`transform([new Cell(1), new Cell('a')], (c) => c.held)`, `['a', 1]`]]),
);
const service = serviceFor([...paths, planted], { types: [] });

test.each(Object.keys(subjects).map((name, index) => [name, paths[index]]))('%s', (_, path) => {
  expect(errorsIn(service, path)).toEqual([]);
});

test("another element's value does not fit", () => expect(errorsIn(service, planted)).toHaveLength(2));
