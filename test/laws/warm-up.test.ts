// In the default mode a shape turns hot after a number of uses, which may be in the middle of a call. Each graph
// operation must give what it gives with no generated code: before that moment, across it, and after it.

import { expect, test } from 'vitest';
import { warmUp } from '../../src/support/compile.js';
import { forbidden, watched } from '../kit/generation.js';

class Line {
  constructor(
    public price: number,
    public tags: string[],
  ) {}
  total() {
    return this.price;
  }
}
class Order {
  constructor(public lines: Line[]) {}
  count() {
    return this.lines.length;
  }
}

const orderOf = (count: number, lastPrice = -1) =>
  new Order(
    Array.from(
      { length: count },
      (_, at) => new Line(at < count - 1 ? (at * 7) % 11 : lastPrice, [`t${at}`]),
    ),
  );
const plainOf = ({ lines }: Order) => ({ lines: lines.map((line) => ({ ...line })) });

/** Each gives plain data, from an order of `count` lines. Two orders differ only in their last line. */
const operations: Record<string, (scope: any, count: number) => unknown> = {
  toPlain: ({ toPlain, OrderOf }, count) => toPlain(OrderOf(orderOf(count))),
  equal: ({ equal, OrderOf }, count) =>
    [-1, 0].map((price) => equal(OrderOf(orderOf(count)), OrderOf(orderOf(count, price)))),
  compare: ({ compare, OrderOf }, count) => compare(OrderOf(orderOf(count)), OrderOf(orderOf(count, 0))),
  hash: ({ hash, OrderOf }, count) => hash(OrderOf(orderOf(count))) === hash(plainOf(orderOf(count))),
  diff: ({ diff, OrderOf }, count) => diff(OrderOf(orderOf(count)), OrderOf(orderOf(count, 0))),
  comparing: ({ comparing, on, LineOf }, count) =>
    comparing(on(Line, LineOf)).diff(orderOf(count).lines, orderOf(count, 0).lines),
  orderBy: ({ orderBy, LineOf }, count) => orderOf(count).lines.sort(orderBy(LineOf)),
  assign: ({ assign, OrderOf }, count) => {
    const order = orderOf(count);
    assign(OrderOf(order), plainOf(orderOf(count, 5)));
    return order;
  },
  patch: ({ patch, OrderOf }, count) => {
    const order = orderOf(count);
    patch(OrderOf(order), plainOf(orderOf(count, 5)));
    return order;
  },
  'a rollback': ({ patch, OrderOf }, count) => {
    const order = orderOf(count);
    Object.freeze(order.lines.at(-1));
    const changes = { lines: order.lines.map(({ tags }) => ({ price: 99, tags })) };
    expect(() => patch(OrderOf(order), changes)).toThrow(TypeError);
    expect(order).toStrictEqual(orderOf(count));
    return order;
  },
};

/** The operation's results on fresh shapes, and how many functions had been generated after each. */
function outcomes(core: any, sources: string[], codegen: string, operation: (typeof operations)[string]) {
  core.configure({ codegen });
  const LineOf = core.adapt()('price', 'tags');
  const OrderOf = core.adapt()(core.nested('lines', LineOf, Line));
  return [3, 2 * warmUp, 3].map((count) => ({
    result: operation({ ...core, LineOf, OrderOf }, count),
    generated: sources.length,
  }));
}

test.skipIf(forbidden).each(Object.entries(operations))(
  '%s is the same across the warm-up',
  async (_, operation) => {
    const { core, sources } = await watched();
    const plain = outcomes(core, sources, 'never', operation);
    const [cold, turning, hot] = outcomes(core, sources, 'auto', operation);

    expect(cold.generated, 'the first call is all cold').toBe(0);
    expect(turning.generated, 'the second call turns a shape hot').toBeGreaterThan(0);
    expect([cold.result, turning.result, hot.result]).toStrictEqual(plain.map(({ result }) => result));
  },
);
