import { describe, expect, test } from 'vitest';
import { Author, Box } from '../../kit/classes.js';
import { expectError, expectRefusal, js, thrownBy } from '../../kit/kinds.js';
import {
  Cash,
  disc,
  Disc,
  group,
  Group,
  Iso,
  jm,
  line,
  Line,
  Money,
  Order,
  orderOf,
  sale,
  Sale,
  Shapes,
  Vector,
} from '../../kit/shop.js';

const modelOf = (make: (values: any) => unknown, ...members: unknown[]) =>
  jm.model(js.adapt()(...members), make);

test('builds each class, and gives back what was saved', () => {
  const plain = sale(line('a', 2, '150'), line('b'));
  const order = jm.fromPlain(Sale, plain);
  expect([order, order.lines[0], order.lines[0].price].map((each) => each.constructor)).toEqual([
    Order,
    Line,
    Money,
  ]);
  expect(order.lines[0].price.double().cents).toBe(300n);
  expect(js.toPlain(Sale(order))).toStrictEqual(plain);
  expect(order.tags).not.toBe(plain.tags);
});

test('takes a struct, or an instance, for plain data', () => {
  const order = orderOf(line('a'));
  const copy = jm.fromPlain(Sale, Sale(order));
  expect([js.equal(Sale(copy), Sale(order)), copy.lines[0] === order.lines[0]]).toEqual([true, false]);
  expect(
    jm.fromPlain(
      modelOf(() => new Vector(), 'x'),
      Object.assign(new Vector(), { x: 4 }),
    ).x,
  ).toBe(4);
});

test('copies known leaves, keeps an instance, and gives a codec a copy', () => {
  const plain = { set: new Set([[1]]), bytes: Uint8Array.of(1), author: new Author(), kept: [{}] };
  const Bag = modelOf(
    () => ({}),
    'set',
    'bytes',
    'author',
    js.nested(
      'kept',
      jm.codec(
        (it: unknown) => it,
        (it: unknown) => it,
      ),
    ),
  );
  const bag = jm.fromPlain(Bag, plain);
  expect(bag).toEqual(plain);
  expect(js.zipWith(bag, plain, Object.is)).toEqual({ set: false, bytes: false, author: true, kept: false });
  expect([...bag.set][0]).not.toBe([...plain.set][0]);
});

test('passes over a key that is not listed, and keeps the default of one that is missing', () => {
  const text = '{"sku":"a","selected":true,"__proto__":{"selected":true},"price":null}';
  const [loaded] = orderOf(JSON.parse(text)).lines;
  expect([loaded.selected, loaded.count, loaded.price, Object.getPrototypeOf(loaded)]).toEqual([
    false,
    1,
    null,
    Line.prototype,
  ]);
  const child = jm.fromPlain(Shapes, { ...disc('a'), position: { x: 1, length: 2 } });
  expect(child.position).toStrictEqual(Object.assign(new Vector(), { x: 1 }));
});

test('writes an undefined that is given, and tells it from an inherited key', () => {
  const Odd = modelOf(
    () => ({ a: 1, constructor: 'kept', toString: 'kept' }),
    'a',
    'constructor',
    'toString',
    '__proto__',
  );
  const loaded = jm.fromPlain(Odd, JSON.parse('{"toString":"given","__proto__":{"b":1}}'));
  expect(JSON.stringify(loaded)).toBe('{"a":1,"constructor":"kept","toString":"given","__proto__":{"b":1}}');
  expect(jm.fromPlain(Odd, { a: undefined }).a).toBeUndefined();
});

describe('after make', () => {
  test('only a member that does not hold its value is written, in the listed order', () => {
    const written: string[] = [];
    const logged = (key: string) =>
      js.accessor(
        key,
        (it: any) => it[key],
        (it: any, value: unknown) => (written.push(key), (it[key] = value)),
      );
    const Logged = modelOf(
      ({ nan, copy, list, map }) => ({ nan, zero: 0, copy: [...copy], list: [...list], map: new Map(map) }),
      ...['b', 'a', 'nan', 'zero', 'copy'].map(logged),
      js.nested(logged('list'), jm.listOf(Cash)),
      js.nested(logged('map'), jm.mapOf(Cash)),
    );
    jm.fromPlain(Logged, {
      a: 1,
      b: 2,
      nan: NaN,
      zero: -0,
      copy: [{}],
      list: [{ cents: '1' }],
      map: { a: { cents: '1' } },
    });
    expect(written).toEqual(['b', 'a', 'zero']);
  });

  test('a computed member may come before what it is computed from', () => {
    const Sized = modelOf(() => new Vector(), js.accessor('length', 'length'), 'x');
    expect(jm.fromPlain(Sized, { length: 3, x: -3 }).x).toBe(-3);
    expectError(TypeError, /^fromPlain: 'length' is read-only, and differs/, () =>
      jm.fromPlain(Sized, { length: 1, x: 3 }),
    );
  });

  test('a value under a getter alone is taken from make, or refused', () => {
    const priced = (price: Money) => Object.freeze({ price });
    const load = (make: (values: any) => unknown) =>
      jm.fromPlain(modelOf(make, js.nested('price', Cash)), { price: { cents: '5' } });
    expect(load(({ price }) => priced(new Money(price.cents))).price.cents).toBe(5n);
    expectError(TypeError, /'price' is read-only.*make/, () => load(() => priced(new Money(0n))));
  });

  test('a collection under a getter alone is filled in place', () => {
    const [list, map] = [[], new Map()];
    const Wallet = modelOf(
      () => Object.freeze({ list, map }),
      js.nested('list', jm.listOf(Cash)),
      js.nested('map', jm.mapOf(Cash)),
    );
    jm.fromPlain(Wallet, { list: [{ cents: '1' }], map: { a: { cents: '2' } } });
    expect([list, map]).toStrictEqual([[new Money(1n)], new Map([['a', new Money(2n)]])]);
  });

  test('plain data replaces an instance with getters, and is refused by one with methods', () => {
    const shared = new Box();
    const Held = modelOf(() => ({ box: shared, author: new Author() }), 'box', 'author');
    const { box } = jm.fromPlain(Held, { box: { width: 5, height: 6 } });
    expect([box, shared.width]).toStrictEqual([{ width: 5, height: 6 }, 1]);
    expectRefusal(TypeError, ['author'], /nested/, () => jm.fromPlain(Held, { author: { isAdmin: true } }));
  });

  test('a mere adapter makes the children that are not there, and stores null', () => {
    const Vec = js.adapt()('x');
    const Path = modelOf(
      () => ({ gone: new Vector() }),
      js.nested('points', Vec, () => new Vector()),
      js.nested('gone', Vec),
    );
    const path = jm.fromPlain(Path, { points: [{ x: 1, y: 2 }], gone: null });
    expect(path).toStrictEqual({ points: [Object.assign(new Vector(), { x: 1 })], gone: null });
  });

  test('the setter of the children links their parent', () => {
    const root = jm.fromPlain(Shapes, group('root', group('inner', disc('a', 3))));
    const [leaf] = root.children[0].children;
    expect([root.constructor, leaf.constructor, leaf.position.x]).toEqual([Group, Disc, 3]);
    expect(leaf.parent.parent).toBe(root);
  });
});

describe('bad data is refused with its path', () => {
  test.each([
    ['{"lines":{"length":1e9}}', /^fromPlain: 'lines' takes an array, got Object$/],
    ['{"lines":[[]]}', /^fromPlain: 'lines\.0' takes an object, got Array$/],
    ['{"lines":["a"]}', /^fromPlain: 'lines\.0' takes an object, got string$/],
    ['{"lines":[{"sku":"a","price":[]}]}', /^fromPlain: 'lines\.0\.price' takes an object/],
    ['{"lines":[{"count":1}]}', /^fromPlain: 'lines\.0\.sku' is missing/],
    ['{"lines":[{"sku":["a"]}]}', /^fromPlain: 'lines\.0\.sku' is an id, so it must be a primitive/],
    ['{"lines":[{"sku":"b"},{"sku":"a"},null,{"sku":"b"}]}', /^fromPlain: 'lines\.3' has the id 'b'/],
  ])('%s', (text, message) => {
    expectError(TypeError, message, () => jm.fromPlain(Sale, { ...sale(), ...JSON.parse(text) }));
  });

  test.each([null, undefined, 5, [], new Date(0)])('%o at the top', (plain) => {
    expectError(TypeError, /^fromPlain: the top level takes an object/, () => jm.fromPlain(Sale, plain));
  });

  test('a mere child of the wrong shape', () => {
    expectError(TypeError, /^fromPlain: 'position' takes an object/, () =>
      jm.fromPlain(Shapes, { ...disc('a'), position: [] }),
    );
  });

  test('an error from a setter, a codec or make is the cause', () => {
    const bySetter = thrownBy(() => orderOf(line('a'), line('b', 0)));
    expect(String(bySetter)).toBe("RangeError: fromPlain: 'lines.1.count': count must be positive");
    expect(bySetter.path).toEqual(['lines', 1, 'count']);
    expect(bySetter.cause).toEqual(new RangeError('count must be positive'));
    expect(String(thrownBy(() => orderOf(line('a', 1, 'x'))))).toMatch(
      /^SyntaxError: .*'lines\.0\.price\.cents': /,
    );
    const Throwing = modelOf(() => {
      throw 'no';
    });
    expect(thrownBy(() => jm.fromPlain(modelOf(Object, js.nested('a', Throwing)), { a: {} }))).toMatchObject({
      message: "fromPlain: 'a': no",
      cause: 'no',
    });
    expectError(TypeError, /make function that returns undefined/, () =>
      jm.fromPlain(
        modelOf(() => {}),
        {},
      ),
    );
  });
});

describe('depth', () => {
  const Chain: any = modelOf(
    ({ next }) => ({ next }),
    js.nested(
      'next',
      jm.lazy(() => Chain),
    ),
    js.nested('at', Iso),
  );
  const chain = (length: number) => Array.from({ length }).reduce((next) => ({ next }), null);
  const tooDeep = /^fromPlain: the input is cyclic, or nested more than 500 deep/;

  test('whatever toPlain can save loads', () => {
    expect(() => jm.fromPlain(Chain, js.toPlain(Chain(chain(501))))).not.toThrow();
    expect(() => js.toPlain(Chain(chain(502)))).toThrow(RangeError);
    for (const length of [502, 3000])
      expectError(RangeError, tooDeep, () => jm.fromPlain(Chain, chain(length)));
  });

  test('a cycle is refused after one turn', () => {
    let reads = 0;
    const root: any = {
      kind: 'group',
      name: 'root',
      get children() {
        return (reads++, [root]);
      },
    };
    expect(() => jm.fromPlain(Shapes, root)).toThrow(tooDeep);
    expect(reads).toBe(1);
  });
});

test('a mere adapter is refused with the remedy', () => {
  expectError(TypeError, /^fromPlain: .*adapter.*model\(/, () => jm.fromPlain(js.adapt()('a'), {}));
});

test('a getter may throw while the object lacks its members', () => {
  class Gift {
    to!: { name: string };
    get label() {
      return this.to.name.toUpperCase();
    }
  }
  const name = js.accessor(
    'name',
    (gift: Gift) => gift.to.name,
    (gift: Gift, text: string) => (gift.to = { name: text }),
  );
  const Gifts = jm.model(js.adapt()('label', name), () => new Gift());
  expect(jm.fromPlain(Gifts, { label: 'ADA', name: 'ada' }).to).toEqual({ name: 'ada' });
  expectError(TypeError, /'label' is read-only/, () => jm.fromPlain(Gifts, { label: 'BO', name: 'ada' }));
});
