import { describe, expect, test } from 'vitest';
import { expectError, js } from '../../../kit/kinds.js';

describe('an object on many paths', () => {
  let reads = 0;
  class Node {
    constructor(readonly below: Node | null) {}
    get left() {
      reads++;
      return this.below;
    }
    get right() {
      return this.left;
    }
  }
  const child = (node: object) => Tree(node);
  const Tree = js.adapt()(js.nested('left', child), js.nested('right', child));
  const tower = (level: (below: any) => unknown) => () => Array.from({ length: 40 }).reduce(level, null);
  const nodes = tower((below) => new Node(below));
  const pairs = tower((below) => Object.defineProperty([below], 1, { get: () => (reads++, below) }));
  const cased = js.comparing(js.on(Node, ({ left, right }: Node) => [left, right]));

  test.each([
    ['toPlain, in tuples', js.toPlain, pairs],
    ...['equal', 'hash', 'compare', 'diff'].flatMap((name) => [
      [`${name}, in tuples`, js[name], pairs],
      [`${name}, through nested`, js[name], () => Tree(nodes())],
    ]),
    ...Object.entries(cased).map(([name, run]) => [`${name}, through a case`, run, nodes]),
  ])('is read a few times by %s', (_, run, make) => {
    reads = 0;
    run(make(), make());
    expect(reads).toBeLessThan(3000);
  });

  test('is too many copies for toPlain, through nested', () => {
    expectError(RangeError, /^toPlain: .*shared/, () => js.toPlain(Tree(nodes())));
  });
});
