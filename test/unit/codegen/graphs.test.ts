// Generated code against plain code. Each comes from a copy of the library of its own, and they get the same graphs.

import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { forbidden, watched } from '../../kit/generation.js';

/** Adapters with every kind of nesting, in a circle. Keys and tags are texts that would break code. */
async function library(codegen: string) {
  const { core } = await watched();
  const models: any = await import('fusion-seq/model');
  vi.unstubAllGlobals();
  core.configure({ codegen });
  const { adapt, nested, accessor } = core;
  const { codec, lazy, listOf, mapOf, model, variants } = models;
  const Point = adapt()(
    'x',
    accessor('__proto__', (point: any) => point.y),
  );
  const Leaf = model(adapt()('tag', 'held', nested('point', model(Point, Object))), Object);
  const Branch = model(
    adapt()(
      'tag',
      nested('points', Point),
      nested('wrapped', (point: object) => Point(point)),
      nested(
        'time',
        codec(Number, (time: number) => new Date(time)),
      ),
      nested('kids', listOf(lazy(() => Node))),
      nested('named', mapOf(lazy(() => Node))),
    ),
    Object,
  );
  const Node: any = variants('tag', { '"secret}': Leaf, branch: Branch });
  const outcome = (run: () => unknown) => {
    try {
      return core.toPlain([run()]);
    } catch (error) {
      return String(error);
    }
  };
  const derived = core.derive(Node);
  const outcomes = (left: object, right: object) =>
    ['equal', 'compare', 'hash', 'diff', 'toPlain'].flatMap((name) => [
      outcome(() => core[name](Node(left), Node(right))),
      outcome(() => core[name]([Node(left)], [Node(right)])),
      outcome(() => derived[name](left, right)),
    ]);
  return { core, Node, outcomes };
}

const held = fc.oneof(
  fc.constantFrom<unknown>(0, -0, 1, NaN, 'a', 2n, null, undefined),
  fc.nat(1).map((time) => new Date(time)),
  fc.nat(1).map((n) => [{ n }]),
);
const point = fc.record({ x: fc.nat(1), y: held });
const maybe = (value: fc.Arbitrary<unknown>) =>
  fc.oneof({ arbitrary: value, weight: 6 }, fc.constantFrom(null, undefined));
const few = (value: fc.Arbitrary<unknown>) => fc.array(maybe(value), { maxLength: 2 });
const { node } = fc.letrec<{ node: any }>((tie) => ({
  node: fc.oneof(
    { maxDepth: 3 },
    fc.record({ tag: fc.constant('"secret}'), held, point: maybe(point) }),
    fc.record({
      tag: fc.constant('branch'),
      points: maybe(fc.oneof(point, few(point), few(few(point)))),
      wrapped: maybe(fc.oneof(point, few(point))),
      time: maybe(fc.nat(1).map((time) => new Date(time))),
      kids: maybe(
        fc.oneof(
          few(tie('node')),
          tie('node').map((kid) => [kid, kid]),
        ),
      ),
      named: maybe(tie('node').map((kid) => new Map([['a', kid]]))),
    }),
  ),
}));

/** A copy in which one property, chosen by the number, has another value. So the two are equal for most of the way. */
function altered(root: any, choice: number, value: unknown) {
  const copy = structuredClone(root);
  const objects = new Set<any>([copy]);
  for (const object of objects)
    for (const inner of Object.values(object)) if (typeof inner === 'object' && inner) objects.add(inner);
  const object = [...objects][choice % objects.size];
  if (Array.isArray(object)) object.pop();
  else if ('y' in object || 'held' in object) object['y' in object ? 'y' : 'held'] = value;
  return copy;
}

const branch = (...kids: unknown[]) => ({ tag: 'branch', kids });
const leaf = () => ({ tag: '"secret}', point: { x: 1 } });

describe.skipIf(forbidden)('generated and plain code', () => {
  test('give the same results and errors on generated graphs', async () => {
    const [hot, cold] = [await library('always'), await library('never')];
    const pair = fc.oneof(
      fc.tuple(node, node),
      fc.tuple(node, fc.nat(), held).map(([root, choice, value]) => [root, altered(root, choice, value)]),
    );
    fc.assert(
      fc.property(
        pair,
        ([left, right]) => void expect(hot.outcomes(left, right)).toStrictEqual(cold.outcomes(left, right)),
      ),
      { seed: 20261226, numRuns: 500 },
    );
  });

  test('have the same depth limit, and refuse a cycle alike', async () => {
    const [hot, cold] = [await library('always'), await library('never')];
    const chain = (length: number) => Array.from({ length }).reduce((kid) => branch(kid), leaf()) as object;
    const ring = () => {
      const root = branch();
      root.kids.push(root);
      return root;
    };
    const refusals = [() => chain(248), () => chain(250), ring].map((make) => {
      const [first, second] = [hot, cold].map(({ outcomes }) =>
        outcomes(make(), make()).map((each) => typeof each === 'string' && each),
      );
      expect(first).toEqual(second);
      return first.filter(Boolean).length;
    });
    expect(refusals).toEqual([0, 15, 15]);
  });

  test.each(['always', 'never'])("take linear time on shared objects, with '%s'", async (codegen) => {
    const { core, Node } = await library(codegen);
    let reads = 0;
    const tower = () =>
      Array.from({ length: 60 }).reduce(
        (kid) => ({
          tag: 'branch',
          get kids() {
            return (reads++, [kid, kid]);
          },
        }),
        leaf(),
      );
    const { toPlain, ...others } = core.derive(Node);
    for (const run of Object.values<any>(others)) {
      reads = 0;
      run(tower(), tower());
      expect(reads).toBeLessThan(3000);
    }
    expect(() => toPlain(tower())).toThrow('over a million times');
  });

  test('never have a key or a tag in the code', async () => {
    const { core, sources } = await watched();
    const { model, variants, fromPlain }: any = await import('fusion-seq/model');
    core.configure({ codegen: 'always' });
    const Inner = variants('secretKey', { secretTag: model(core.adapt()('secretKey'), Object) });
    const Outer = model(core.adapt()(core.nested('secretChild', Inner)), Object);
    const source = fromPlain(Outer, { secretChild: { secretKey: 'secretTag' } });
    for (const run of Object.values<any>(core.derive(Outer))) run(source, source);
    expect(sources.length).toBeGreaterThan(15);
    expect(sources.join()).not.toContain('secret');
  });
});
