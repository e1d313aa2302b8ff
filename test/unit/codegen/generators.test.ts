// Generated code gives the results of the plain code, so no other test notices if a generator is switched off.

import { expect, test, vi } from 'vitest';
import { forbidden, watched } from '../../kit/generation.js';

function stack() {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 40;
  const lines = String(new Error().stack).split('\n');
  Error.stackTraceLimit = stackTraceLimit;
  return lines;
}

/** The file and function that are compiling now, as `binary/generation/tail:generateTail`. */
function generator() {
  const line = stack().find(
    (each) => each.includes('/src/') && !/\b(compile|generate|specialise) \(/.test(each),
  );
  const [, name, file] = /at (?:\S*?(\w+) .*)?.*\/src\/(\S+)\.ts/.exec(String(line)) ?? [];
  return `${file}:${name}`;
}

/**
 * A fresh copy of the library that generates at once. `ran` gets the generator of each function that is called, with the
 * name of the method if it is one. Code that installs itself is seen by `probe`, when that is called from it.
 */
async function traced() {
  const { core, binary } = await watched();
  const models: any = await import('fusion-seq/model');
  core.configure({ codegen: 'always' });
  const ran = new Set<string>();
  const tracing = (made: any, name: string): any =>
    Object(made) !== made
      ? made
      : new Proxy(made, {
          apply: (run, self, args) => (ran.add(name), Reflect.apply(run, self, args)),
          get: (owner, key) =>
            Object.hasOwn(owner, key) && typeof owner[key] === 'function'
              ? tracing(owner[key], `${name}.${String(key)}`)
              : owner[key],
        });
  vi.stubGlobal(
    'Function',
    new Proxy(Function, {
      construct(target, [parameter, source]) {
        const name = generator();
        const script = new target(parameter, `${source}\n//# sourceURL=generated:${name}`);
        return (scope: object) => tracing(script(scope), name);
      },
    }),
  );
  const probe = () => void ran.add(/generated:([^:]+:\w+)/.exec(stack().join())?.[1] ?? 'plain code');
  return { ...core, ...models, binary, ran, probe };
}

test.skipIf(forbidden)('the code of each generator runs', async () => {
  const js = await traced();
  const { adapt, nested, model, listOf, binary, ran, probe } = js;
  class Point {
    y = 2;
    #x = 1;
    get x() {
      probe();
      return this.#x;
    }
    set x(x) {
      this.#x = x;
    }
  }
  const Points = adapt()('x', 'y');
  const [one, two] = [Points(new Point()), Points(new Point())];
  const owned = js.transform(one, String);
  const Defined = js.defineStruct(js.field('x', Number));
  const Paths = adapt()(nested('points', Points));
  const path = () => Paths({ points: [new Point()] });

  const Values = model(Points, () => new Point());
  const Rows = model(adapt()('kind', 'id', nested('at', Values)), Object, { id: 'id' });
  const Tables = model(adapt()(nested('rows', listOf(js.variants('kind', { row: Rows })))), Object);
  const plain = { rows: [{ kind: 'row', id: 1, at: { x: 1, y: 2 } }] };
  const table = js.fromPlain(Tables, plain);
  const Holders = model(adapt()(nested('at', Values)), Object);

  const Head = binary.layout([['size', binary.u8]]);
  const Heads = binary.array(Head, 2);
  const Packet = binary.extend(Head, ({ size }: any) => [['data', binary.bytes(size)]]);
  const bytes = Uint8Array.of(1, 7);

  const walks = ['equal', 'compare', 'hash', 'diff', 'toPlain'];
  const cases: [name: string, generator: RegExp, run: () => unknown][] = [
    ['at', /hot-shape/, () => js.at(one, 0)],
    ['atKey', /fast-paths/, () => js.atKey(one, 'x')],
    ['forEach', /fast-paths/, () => js.forEach(one, String)],
    ['fold', /fast-paths/, () => js.fold(one, 0, Number)],
    ['transform', /fast-paths/, () => js.transform(one, String)],
    ['toTuple', /fast-paths/, () => js.toTuple(one)],
    ['toObject', /fast-paths/, () => js.toObject(one)],
    ['toObject of a result', /fast-paths/, () => js.toObject(owned)],
    ['orderBy', /order-by/, () => [new Point(), new Point()].sort(js.orderBy(Points))],
    ['defineStruct', /define\/instance/, () => js.transform(new Defined(), String)],
    ...walks.flatMap((name): typeof cases => [
      [name, /codegen\/walker/, () => js[name](one, two)],
      [`${name} of children`, /codegen\/graphs/, () => js[name](path(), path())],
    ]),
    ['assign', /engine\/direct\/flat/, () => js.assign(one, two)],
    ['setAtPath', /hot-fields/, () => js.setAtPath(one, 'x', 1)],
    ['reading a snapshot', /model-templates.*\.take/, () => js.assign(Tables(table), plain)],
    ['an unchanged entity', /model-templates.*\.restate/, () => js.assign(Tables(table), plain)],
    [
      'an unchanged value',
      /model-templates.*\.isUnchanged/,
      () => js.assign(Holders(table.rows[0]), { at: { x: 1, y: 2 } }),
    ],
    ['fromPlain', /generateLoader/, () => js.fromPlain(Values, { x: 1 })],
    ['fromPlain of children', /generatedLoad/, () => js.fromPlain(Tables, plain)],
    ['fromPlain of a list', /generatedList/, () => js.fromPlain(Tables, plain)],
    ['checkpoint', /engine\/undo\/tape.*\.nextChanged/, () => js.checkpoint(path())()],
    ['decode', /generation\/struct/, () => binary.decode(Head, bytes.subarray(1))],
    ['encode', /generation\/struct/, () => binary.encode(Head, { size: 1 })],
    ['decode of an array', /generation\/items/, () => binary.decode(Heads, bytes)],
    ['encode of an array', /generation\/items/, () => binary.encode(Heads, [{ size: 1 }, { size: 2 }])],
    ['decode of a tail', /generation\/tail.*\.read/, () => binary.decode(Packet, bytes)],
    [
      'encode of a tail',
      /generation\/tail.*\.write/,
      () => binary.encode(Packet, { size: 1, data: Uint8Array.of(7) }),
    ],
    ['overlay', /generation\/overlay/, () => binary.overlay(Head, bytes).size],
  ];
  for (const [name, generator, run] of cases) {
    // The first calls generate the code.
    run();
    run();
    ran.clear();
    run();
    expect.soft([...ran].join(' '), name).toMatch(generator);
  }
});
