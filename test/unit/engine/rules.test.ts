// The eight rules of a write, sentence by sentence.

import { describe, expect, test } from 'vitest';
import { Author, Box } from '../../kit/classes.js';
import { expectError, expectRefusal, js, thrownBy } from '../../kit/kinds.js';
import {
  areSame,
  Cash,
  disc,
  Disc,
  group,
  Item,
  jm,
  line,
  Money,
  orderOf,
  Sale,
  Shapes,
  Vector,
} from '../../kit/shop.js';
import { behindSetter, failing, verbs, wholeVerbs } from '../../kit/verbs.js';

const Vec = js.adapt()('x');
const vector = (x: number) => Object.assign(new Vector(), { x });

describe('a member that is not nested', () => {
  test.each<[string, boolean, (target: any, held: object) => unknown]>([
    ['assign', true, (target, held) => js.assign(target, { held })],
    ['setAtKey', true, (target, held) => js.setAtKey(target, 'held', held)],
    ['setAtPath', true, (target, held) => js.setAtPath(target, 'held', held)],
    ['patch', false, (target, held) => js.patch(target, { held })],
    ['applyDiff', false, (target, held) => js.applyDiff(target, js.diff(js.toPlain(target), { held }))],
  ])('is stored by reference in %s: %s', (_, isByReference, write) => {
    const [old, given] = [{}, { list: [1] }];
    const owner: any = { held: old };
    write(js.structOf(owner, 'held'), given);
    expect(owner).toEqual({ held: { list: [1] } });
    expect([owner.held === old, owner.held.list === given.list]).toEqual([!isByReference, isByReference]);
  });
});

describe('read, then write in listed order', () => {
  class Slider {
    #max = 100;
    #value = 0;
    get max() {
      return this.#max;
    }
    set max(max) {
      this.#max = max;
    }
    get value() {
      return this.#value;
    }
    set value(value) {
      this.#value = Math.min(value, this.#max);
    }
  }

  test('the change may hold what the write changes', () => {
    const state = { current: { n: 1 }, previous: { n: 0 } };
    js.patch(state, { current: { n: 2 }, previous: state.current });
    expect(state).toEqual({ current: { n: 2 }, previous: { n: 1 } });
    const pair = { a: vector(1), b: vector(2) };
    js.assign(js.structOf(pair, js.nested('a', Vec), js.nested('b', Vec)), {
      a: Vec(pair.b),
      b: Vec(pair.a),
    });
    expect([pair.a.x, pair.b.x]).toEqual([2, 1]);
  });

  test.each(wholeVerbs)('the order of the data does not matter to a clamping setter, in %s', (_, write) => {
    for (const plain of [
      { value: 500, max: 1000 },
      { max: 1000, value: 500 },
    ]) {
      const slider = new Slider();
      write(js.structOf(slider, 'max', 'value'), plain);
      const loaded = jm.fromPlain(
        jm.model(js.adapt()('max', 'value'), () => new Slider()),
        plain,
      );
      expect([slider.value, loaded.value]).toEqual([500, 500]);
    }
  });

  test('nor does the order of the changes in a diff', () => {
    const slider = new Slider();
    js.applyDiff(
      js.structOf(slider, 'max', 'value'),
      js.diff({ value: 0, max: 100 }, { value: 500, max: 1000 }),
    );
    expect(slider.value).toBe(500);
  });

  test.each(wholeVerbs.slice(1))(
    'a backing field does not hide a change from its setter, in %s',
    (_, write) => {
      let flips = 0;
      class Lamp {
        _lit = false;
        get lit() {
          return this._lit;
        }
        set lit(lit) {
          if (lit !== this._lit) flips++;
          this._lit = lit;
        }
      }
      const lamp = new Lamp();
      const undo = js.checkpoint({ lamp });
      write({ lamp }, { lamp: { _lit: true, lit: true } });
      expect([lamp.lit, flips]).toEqual([true, 1]);
      undo();
      expect([lamp.lit, flips]).toEqual([false, 2]);
    },
  );

  test.each(verbs)('only assign writes an unchanged value: %s', (name, write) => {
    const heard: unknown[] = [];
    write(
      js.structOf(
        { n: 1 },
        behindSetter('n', (n) => heard.push(n)),
      ),
      ['n'],
      1,
    );
    expect(heard).toEqual(name === 'assign' ? [1] : []);
  });

  test.each(verbs)('an equal value does not replace a value, in %s', (_, write) => {
    const price = new Money(5n);
    const owner = { price };
    write(js.structOf(owner, js.nested('price', Cash)), ['price'], { cents: '5' });
    expect(owner.price).toBe(price);
  });

  describe('an accessor finds its id in a collection with no setter that is listed before it', () => {
    class Cart {
      readonly #lines: any[] = [];
      focus: unknown;
      get lines() {
        return this.#lines;
      }
    }
    const focus = js.accessor(
      'focus',
      (cart: any) => cart.focus?.sku ?? null,
      (cart: any, sku: string) => (cart.focus = cart.lines.find((each: any) => each.sku === sku)),
    );
    const Carts = jm.model(js.adapt()(js.nested('lines', jm.listOf(Item)), focus), () => new Cart());
    const plain = { focus: 'b', lines: [line('a'), line('b')] };

    test.each(wholeVerbs)('in %s', (_, write) => {
      const cart = new Cart();
      write(Carts(cart), plain);
      expect([cart.lines.length, cart.focus === cart.lines[1]]).toEqual([2, true]);
    });

    test('in fromPlain', () => {
      const cart = jm.fromPlain(Carts, plain);
      expect([cart.lines.length, cart.focus === cart.lines[1]]).toEqual([2, true]);
    });
  });
});

describe.each(verbs)('a setter hears of every change below it, once, in %s', (name, write) => {
  test.each<[string, () => any, unknown, (string | number)[], unknown]>([
    ['a record', () => ({ x: 0 }), Vec, ['x'], 1],
    ['an array', () => [null], jm.listOf(Cash), [0], { cents: '1' }],
    ['a Map', () => new Map([['a', new Money(0n)]]), jm.mapOf(Cash), ['a', 'cents'], '1'],
    ['a dictionary', () => ({ a: new Money(0n) }), jm.recordOf(Cash), ['b'], { cents: '1' }],
  ])('and gets a changed copy of %s', (_, make, child, path, value) => {
    const heard: unknown[] = [];
    const held = make();
    const owner = { held };
    const struct = js.structOf(
      owner,
      js.nested(
        behindSetter('held', (next) => heard.push(next)),
        child,
      ),
    );
    write(struct, ['held', ...path], value);
    expect([
      areSame(heard, [owner.held]),
      js.atPath(struct, ['held', ...path, ...(typeof value === 'object' ? ['cents'] : [])]),
    ]).toEqual([true, child === Vec ? 1 : '1']);
    expect(held).toStrictEqual(make());
  });

  test.each<[string, () => any, unknown, string]>([
    ['an instance', () => new Vector(), Vec, 'x'],
    ['an entity', () => orderOf(line('a')).lines[0], Item, 'count'],
  ])('and gets %s itself, once that is written', (_, make, child, key) => {
    const heard: unknown[] = [];
    const held = make();
    write(
      js.structOf(
        { held },
        js.nested(
          behindSetter('held', (next) => heard.push(next === held, next[key])),
          child,
        ),
      ),
      ['held', key],
      7,
    );
    expect(heard).toEqual([true, 7]);
  });

  test("but an accessor of the object's own counts as a property", () => {
    const inner = { x: 0 };
    const owner = Object.defineProperty({}, 'held', {
      enumerable: true,
      get: () => inner,
      set: () => expect.unreachable(name),
    });
    write(js.structOf(owner, js.nested('held', Vec)), ['held', 'x'], 7);
    expect(inner.x).toBe(7);
  });

  test('and a change to a copy that no setter can take is refused', () => {
    const struct = js.structOf(
      {},
      js.nested(
        js.accessor('held', () => new Vector()),
        Vec,
      ),
    );
    expectRefusal(TypeError, ['held'], /read-only/, () => write(struct, ['held', 'x'], 7));
  });
});

describe('plain data and an instance with methods', () => {
  test.each([{ isAdmin: true, x: 1 }, { isAdmin: true }, []])(
    '%j goes neither into nor over it',
    (author) => {
      const post = { author: new Author() };
      const Posts = jm.model(js.adapt()('author'), () => ({ ...post }));
      for (const write of [
        () => js.patch(Posts(post), { author }),
        () =>
          js.applyDiff(Posts(post), [
            { kind: 'changed', path: ['author'], before: post.author, after: author },
          ]),
        () => jm.fromPlain(Posts, { author }),
      ])
        expectRefusal(TypeError, ['author'], /nested/, write);
      expect(post.author).toStrictEqual(new Author());
    },
  );

  test.each([null, 5, new Vector()])('%o may replace it', (author) => {
    expect(js.patch({ author: new Author() }, { author }).author).toBe(author);
  });

  test('an instance with no methods is merged as a record is', () => {
    const row = { width: 0, note: 'kept' };
    js.patch({ row }, { row: new Box() });
    expect(row).toMatchObject({ width: 1, note: 'kept' });
  });

  test('two loads leave a shared default alone, and share nothing', () => {
    const defaults = { tone: { bass: 0 }, list: [], prices: [], byName: new Map() };
    const Amps = jm.model(
      js.adapt()('tone', 'list', js.nested('prices', jm.listOf(Cash)), js.nested('byName', jm.mapOf(Cash))),
      () => ({ ...defaults }),
    );
    const plains = [1, 2].map((n) => ({
      tone: { bass: n },
      list: [n],
      prices: [{ cents: `${n}` }],
      byName: { a: { cents: `${n}` } },
    }));
    const amps = plains.map((plain) => Amps(jm.fromPlain(Amps, plain)));
    expect(js.toPlain(amps)).toEqual(plains);
    expect(defaults).toEqual({ tone: { bass: 0 }, list: [], prices: [], byName: new Map() });
  });
});

describe('patch loses nothing that it does not name', () => {
  const Sizes = jm.model(js.adapt()('width', 'height', js.nested('at', Vec)), () => ({ at: new Vector() }));

  test('in a value, or in a part of that', () => {
    const size = { width: 1, height: 2, at: vector(3) };
    const owner = { size };
    const struct = js.structOf(owner, js.nested('size', Sizes));
    js.patch(struct, { size: { width: 5 } });
    expect(owner.size).toStrictEqual({ at: vector(3), width: 5, height: 2 });
    js.patch(struct, { size: { at: { x: 4 } } });
    expect([owner.size, size]).toStrictEqual([
      { at: vector(4), width: 5, height: 2 },
      { width: 1, height: 2, at: vector(3) },
    ]);
  });

  test('in an entity, whose id it may leave out', () => {
    const [item] = orderOf(line('a', 3)).lines;
    const owner = { item };
    js.patch(js.structOf(owner, js.nested('item', Item)), { item: { note: 'new' } });
    expect([owner.item === item, js.toPlain(Item(item))]).toEqual([true, { ...line('a', 3), note: 'new' }]);
  });

  test('but a list is replaced, and in it only entities merge', () => {
    expect(js.patch({ rows: [{ a: 1, b: 2 }, {}] }, { rows: [{ a: 3 }] })).toEqual({ rows: [{ a: 3 }] });
    const owner = { sizes: [{ width: 1, height: 2 }], lines: orderOf(line('a'), line('b', 3)).lines };
    const struct = js.structOf(
      owner,
      js.nested('sizes', jm.listOf(Sizes)),
      js.nested('lines', jm.listOf(Item)),
    );
    js.patch(struct, { sizes: [{ width: 5 }], lines: [{ sku: 'b' }] });
    expect([owner.sizes[0].height, owner.lines.map(({ count }) => count)]).toEqual([undefined, [3]]);
  });

  test('and variants are replaced when the tag changes', () => {
    const Payments = jm.variants('kind', {
      card: jm.model(js.adapt()('kind', 'number'), Object),
      cash: jm.model(js.adapt()('kind'), Object),
    });
    const bill = { paid: { kind: 'card', number: 1 } };
    const struct = js.structOf(bill, js.nested('paid', Payments));
    js.patch(struct, { paid: { number: 2 } });
    expect(bill.paid).toEqual({ kind: 'card', number: 2 });
    js.patch(struct, { paid: { kind: 'cash' } });
    expect(bill.paid).toStrictEqual({ kind: 'cash' });
  });

  test('a keyed target refuses an array', () => {
    for (const target of [{ x: 1 }, Vec(vector(1))])
      expectError(TypeError, /array|tuple/, () => js.patch(target, [2]));
  });
});

describe.each(verbs)('a value is replaced, never written into, by %s', (_, write) => {
  test('so a price that two lines share changes in one', () => {
    const order = orderOf(line('a'), line('b'));
    const [a, b] = order.lines;
    const shared = (b.price = a.price);
    write(Sale(order), ['lines', 0, 'price', 'cents'], '9');
    expect([a.price, b.price === shared, shared.cents]).toStrictEqual([new Money(9n), true, 5n]);
  });

  test('and the new one keeps the unchanged children and the entities', () => {
    const Trays = jm.model(
      js.adapt()('label', 'tags', js.nested('price', Cash), js.nested('lines', jm.listOf(Item))),
      (values: object) => ({ ...values }),
    );
    const tray = { label: 'old', tags: ['a'], price: new Money(1n), lines: orderOf(line('a')).lines };
    const shelf = { tray };
    write(js.structOf(shelf, js.nested('tray', Trays)), ['tray', 'label'], 'new');
    const childrenOf = ({ tags, price, lines }: typeof tray) => [tags, price, ...lines];
    expect([shelf.tray.label, tray.label, areSame(childrenOf(shelf.tray), childrenOf(tray))]).toEqual([
      'new',
      'old',
      true,
    ]);
  });

  test('and no id becomes repeated or missing', () => {
    const order = orderOf(line('a'), line('b'));
    expectRefusal(TypeError, ['lines', 1], /id/, () => write(Sale(order), ['lines', 1, 'sku'], 'a'));
    expectRefusal(TypeError, ['lines', 1, 'sku'], /missing|id/, () =>
      write(Sale(order), ['lines', 1, 'sku'], null),
    );
    expect(order.lines.map(({ sku }) => sku)).toEqual(['a', 'b']);
  });
});

test('an entity is found by its id after decoding', () => {
  const Hex = jm.codec(
    (code: number) => code.toString(16),
    (text: string) => parseInt(text, 16),
  );
  const Valves = jm.model(js.adapt()(js.nested('code', Hex)), Object, { id: 'code' });
  const valve = { code: 255 };
  const rig = { valves: [valve] };
  const struct = js.structOf(rig, js.nested('valves', jm.listOf(Valves)));
  js.assign(struct, { valves: [{ code: '1' }, { code: 'FF' }] });
  expect(rig.valves[1]).toBe(valve);
  expectRefusal(TypeError, ['valves', 1], /id/, () =>
    js.assign(struct, { valves: [{ code: 'a' }, { code: 'A' }] }),
  );
});

describe.each(wholeVerbs)('a list of parts goes by content, then by position, in %s', (_, write) => {
  /** No adapter lists the token. */
  class User {
    token = '-';
    constructor(public n = 0) {}
    logIn() {}
  }
  const Users = js.adapt()('n');
  function tokensAfter(numbers: number[], make?: () => User) {
    const team = { users: [1, 2, 3].map((n) => Object.assign(new User(n), { token: `${n}` })) };
    write(js.structOf(team, js.nested('users', Users, make)), { users: numbers.map((n) => ({ n })) });
    expect(team.users.map(({ n }) => n)).toEqual(numbers);
    return team.users.map(({ token }) => token).join('');
  }

  test.each([
    [[2, 3], '23'],
    [[3, 1], '31'],
    [[3, 1, 2], '312'],
    [[9, 1, 2, 3], '-123'],
    [[1, 8, 3], '123'],
    [[7, 8, 9], '123'],
    [[2, 8, 3], '2-3'],
    [[1, 8], '1-'],
    [[1, 1], '1-'],
  ])('with make, %j has the tokens %s', (numbers, tokens) => {
    expect(tokensAfter(numbers, () => new User())).toBe(tokens);
  });

  test.each([
    [[2, 3], '23'],
    [[3, 1, 2], '312'],
    [[2, 8, 3], '123'],
  ])('without make, %j has the tokens %s', (numbers, tokens) => {
    expect(tokensAfter(numbers)).toBe(tokens);
  });

  test('without make, no item is built', () => {
    expectRefusal(TypeError, ['users', 1], /make/, () => tokensAfter([1, 8]));
  });

  test('an item is known by its children too, of whatever kind', () => {
    const Rows = js.adapt()(
      js.nested('at', Vec),
      js.nested('path', Vec),
      js.nested('prices', jm.mapOf(Cash)),
      js.nested('shape', Shapes),
      js.nested('cash', jm.listOf(Cash)),
    );
    const rows = [1, 2, 3].map((n) => ({
      at: vector(n),
      path: [vector(n)],
      prices: new Map([['a', new Money(BigInt(n))]]),
      shape: n > 1 ? new Disc('a') : null,
      cash: [new Money(1n)],
    }));
    const table = { rows: [...rows] };
    const struct = js.structOf(table, js.nested('rows', Rows));
    write(struct, { rows: js.toPlain(struct).rows.reverse() });
    expect(areSame(table.rows, rows.reverse())).toBe(true);
    expect(rows.map(({ at }) => at.x)).toEqual([3, 2, 1]);
  });
});

describe('one object takes one value', () => {
  const Ends = js.adapt()(js.nested('near', Vec), js.nested('far', Vec));

  test.each(wholeVerbs)('%s refuses two', (_, write) => {
    const shared = new Vector();
    expectRefusal(TypeError, ['far'], /two values/, () =>
      write(Ends({ near: shared, far: shared }), { near: { x: 1 }, far: { x: 2 } }),
    );
    expect(shared.x).toBe(0);
  });

  test('a part or a record that is changed through one path is changed wherever it stands', () => {
    const [part, record] = [new Vector(), { x: 0 }];
    const ropes = [
      { near: part, far: part },
      { near: record, far: record },
    ];
    for (const target of [Ends(ropes[0]), ropes[1]]) {
      js.patch(target, { near: { x: 1 } });
      expect(js.atPath(target, 'far.x')).toBe(1);
      js.setAtPath(target, 'far.x', 2);
    }
    expect([areSame(ropes.flatMap(Object.values), [part, part, record, record]), part.x, record.x]).toEqual([
      true,
      2,
      2,
    ]);
  });

  const Node: any = js.adapt()(
    'n',
    js.nested('self', (node: object) => Node(node)),
  );
  test.each<[string, (node: object, inner: number) => unknown]>([
    ['assign', (node, n) => js.assign(Node(node), { n: 1, self: { n } })],
    ['patch', (node, n) => js.patch(Node(node), { n: 1, self: { n } })],
    ['patch of a record', (node, n) => js.patch(node, { n: 1, self: { n } })],
  ])('and so does the target itself, where a cycle leads back to it, in %s', (_, write) => {
    const node: any = { n: 0 };
    node.self = node;
    expectRefusal(TypeError, ['self'], /two values/, () => write(node, 2));
    expect(node.n).toBe(0);
    write(node, 1);
    expect([node.n, node.self === node]).toEqual([1, true]);
  });
});

test('applyDiff refuses two values through a cycle back to its target', () => {
  const node: any = { n: 0 };
  node.self = node;
  const changes = js.diff({ n: 0, self: { n: 0 } }, { n: 1, self: { n: 2 } });
  expectRefusal(TypeError, ['self'], /two values/, () => js.applyDiff(node, changes));
  expect(node.n).toBe(0);
});

describe('all or nothing, or it says so', () => {
  test.each(wholeVerbs)(
    'an unnamed member that a setter has changed on the side is back, in %s',
    (name, write) => {
      const outer = { count: 0, inner: { n: 0, edits: 0 } };
      const Inner = js.adapt()(
        'edits',
        behindSetter('n', () => [outer.count++, outer.inner.edits++]),
      );
      const struct = js.structOf(outer, 'count', js.nested('inner', Inner), failing);
      const plain =
        name === 'applyDiff'
          ? { count: 0, inner: { edits: 0, n: 1 }, fails: 1 }
          : { inner: { n: 1 }, fails: 1 };
      expectError(SyntaxError, /refused/, () => write(struct, plain));
      expect(outer).toEqual({ count: 0, inner: { n: 0, edits: 0 } });
    },
  );

  test('key order, absent keys and holes are back', () => {
    const state = { sums: { a: 1, b: 2, c: 3 }, days: Object.assign(new Array(3), { 0: 1, 2: 3 }) };
    const struct = js.structOf(state, 'sums', 'days', 'absent', failing);
    const changes = js.diff(js.toPlain(struct), { sums: { c: 3, d: 4 }, days: [1, 2], absent: 1, fails: 1 });
    expectError(SyntaxError, /refused/, () => js.applyDiff(struct, changes));
    expect([state, state.sums, state.days].map((each) => Object.keys(each).join())).toEqual([
      'sums,days',
      'a,b,c',
      '0,2',
    ]);
  });

  test.each(wholeVerbs)('the entries of a collection are back in their order, in %s', (_, write) => {
    const prices = () => ['a', 'b', 'c'].map((key) => [key, new Money(1n)] as const);
    const state = { map: new Map(prices()), record: Object.fromEntries(prices()) };
    const struct = js.structOf(
      state,
      js.nested('map', jm.mapOf(Cash)),
      js.nested('record', jm.recordOf(Cash)),
      failing,
    );
    const next = { d: { cents: '2' }, c: { cents: '2' } };
    expectError(SyntaxError, /refused/, () => write(struct, { map: next, record: next, fails: 1 }));
    expect([[...state.map], Object.entries(state.record)]).toEqual([prices(), prices()]);
  });

  test.each(wholeVerbs)('a setter that refuses its old value makes an AggregateError, in %s', (_, write) => {
    const meter = { note: '', km: 0 };
    const km = behindSetter('km', (next) => {
      if (next < meter.km) throw new RangeError('only up');
    });
    const error = thrownBy(() =>
      write(js.structOf(meter, 'note', km, failing), { note: 'a', km: 5, fails: 1 }),
    );
    expect([error.constructor, error.errors, error.cause]).toEqual([
      AggregateError,
      [new SyntaxError('refused'), new RangeError('only up')],
      error.errors[0],
    ]);
    expect(meter).toEqual({ note: '', km: 5 });
  });

  test('so does one that ignores it', () => {
    let most = 0;
    const record = js.accessor(
      'most',
      () => most,
      (_: unknown, next: number) => (most = Math.max(most, next)),
    );
    const error = thrownBy(() => js.assign(js.structOf({}, record, failing), { most: 5, fails: 1 }));
    expect([error.constructor, error.errors[1].path]).toEqual([AggregateError, ['most']]);
  });

  test.each(verbs)("a setter's own error is thrown, whatever its text, in %s", (_, write) => {
    const error = new TypeError('a closed row is read-only');
    class Row {
      get n() {
        return 1;
      }
      set n(_) {
        throw error;
      }
    }
    expect(thrownBy(() => write(js.structOf(new Row(), 'n'), ['n'], 2))).toBe(error);
    expect(thrownBy(() => js.assign(js.structOf(new Row(), 'n'), { n: 1 }))).toBe(error);
  });
});

describe('a tag', () => {
  const Cards = jm.variants('kind', { 1: jm.model(js.adapt()('kind'), () => ({ kind: 1 })) });
  const Hands = jm.model(js.adapt()(js.nested('card', Cards)), Object);
  test.each([
    ['a text for a number', '1'],
    ['an object', Object.create(null)],
    ['9,000 arrays deep', Array.from({ length: 9000 }).reduce((inner) => [inner], 1)],
  ])('is refused if it is %s', (_, kind) => {
    expectRefusal(TypeError, ['card', 'kind'], /^fromPlain/, () => jm.fromPlain(Hands, { card: { kind } }));
    expectRefusal(TypeError, ['card', 'kind'], /^assign/, () =>
      js.assign(Hands({ card: null }), { card: { kind } }),
    );
  });

  test('that changes in a list makes a new child', () => {
    const root = jm.fromPlain(Shapes, group('root', group('a')));
    js.patch(Shapes(root), { children: [disc('a', 2)] });
    expect([root.children[0].constructor, root.children[0].position.x]).toEqual([Disc, 2]);
  });
});
