import * as vue from '@vue/reactivity';
import * as mobx from 'mobx';
import { describe, expect, test } from 'vitest';
import { Box } from '../../kit/classes.js';
import { expectError, expectRefusal, js } from '../../kit/kinds.js';
import {
  areSame,
  Cash,
  disc,
  Disc,
  group,
  Groups,
  Item,
  jm,
  line,
  Money,
  orderOf,
  sale,
  Sale,
  Shapes,
} from '../../kit/shop.js';

describe.each([
  ['assign', (struct: unknown, plain: object) => js.assign(struct, plain)],
  ['patch', (struct: unknown, plain: object) => js.patch(struct, plain)],
  [
    'setAtKey',
    (struct: unknown, plain: object) =>
      js.forEach(plain, (value: unknown, key: string) => js.setAtKey(struct, key, value)),
  ],
])('%s', (name, write) => {
  test('goes into the entity with that id, wherever it stands, and builds any other', () => {
    const order = orderOf(line('a'), line('b'));
    const { lines } = order;
    const [a, b] = lines;
    Object.assign(b, { selected: true, note: 'old' });
    write(Sale(order), {
      lines: [{ sku: 'b', count: 3, price: { cents: '5' }, selected: false }, line('c')],
    });
    expect(order.lines).toBe(lines);
    expect(lines[0]).toBe(b);
    // Only a patch merges into an entity.
    const note = name === 'patch' ? 'old' : undefined;
    expect([b.count, b.selected, b.note, a.sku, lines[1].sku]).toEqual([3, true, note, 'a', 'c']);
  });

  test('never changes a value, and builds one only if something differs', () => {
    const [a, b] = orderOf(line('a'), line('b')).lines;
    const shared = (b.price = a.price);
    write(Item(a), { price: { cents: '05', unlisted: 1 } });
    expect(a.price).toBe(shared);
    write(Item(a), { price: { cents: '6' } });
    expect([a.price, b.price]).toStrictEqual([new Money(6n), new Money(5n)]);
  });

  test('refuses a value that has no setter to go to', () => {
    const frozen = Item(Object.freeze(orderOf(line('a')).lines[0]));
    write(frozen, { price: { cents: '5' } });
    expectError(TypeError, /'price' is read-only/, () => write(frozen, { price: { cents: '6' } }));
  });

  test.each([
    [[line('a'), line('a')], `'lines.1' has the id 'a'`],
    [[line('z'), line('z')], `'lines.1' has the id 'z'`],
    [[{ count: 1 }], `'lines.0.sku' is missing`],
    [[[]], `'lines.0' takes an object`],
    [{ length: 1e9 }, `'lines' takes an array`],
    [[{ ...line('a'), price: [] }], `'lines.0.price' takes an object`],
  ])('refuses %j', (lines, message) => {
    expectError(TypeError, new RegExp(`^${name}: ${message}`), () =>
      write(Sale(orderOf(line('a'))), { lines }),
    );
  });

  test.each([
    ['a setter of the children', [disc('b', 9), disc('refused'), disc('a', 9)]],
    ['a make', [disc('b', 9), { kind: 'group', name: 'new', children: [{ kind: 'star' }] }]],
    ['a setter further down', [group('inner', disc('refused')), disc('a', 9)]],
  ])('leaves all as it was if %s throws half way', (_, children) => {
    const plain = group('root', disc('a'), disc('b'), group('inner', disc('c')));
    const root = jm.fromPlain(Shapes, plain);
    const before = [...root.children, ...root.children[2].children];
    expect(() => write(Groups(root), { children })).toThrow();
    expect(js.toPlain(Groups(root))).toEqual(plain);
    expect(areSame([...root.children, ...root.children[2].children], before)).toBe(true);
    expect(before.map(({ parent }) => parent.name)).toEqual(['root', 'root', 'root', 'inner']);
  });
});

test('an error from a codec in a write has the path, and changes nothing', () => {
  const order = orderOf(line('a'));
  expectRefusal(SyntaxError, ['lines', 0, 'price', 'cents'], /BigInt/, () =>
    js.assign(Sale(order), { tags: [], lines: [line('a', 2, 'x')] }),
  );
  expect(js.toPlain(Sale(order))).toEqual(sale(line('a')));
});

test('an entity is known by its tag too', () => {
  const root = jm.fromPlain(Shapes, group('root', disc('a')));
  const [old] = root.children;
  js.assign(Groups(root), { children: [group('a'), disc('a')] });
  expect([root.children[0] instanceof Disc, root.children[1] === old]).toEqual([false, true]);
});

test('an entity that two members hold takes one value', () => {
  const Pair = js.adapt()(js.nested('a', Item), js.nested('b', Item));
  const [shared] = orderOf(line('a')).lines;
  const pair = { a: shared, b: shared };
  js.assign(Pair(pair), { a: line('a', 2), b: line('a', 2) });
  expect(pair.b).toBe(shared);
  for (const a of [line('a', 3), Item(shared)])
    expectRefusal(TypeError, ['b'], /another place/, () => js.assign(Pair(pair), { a, b: line('a', 4) }));
  expect([pair.a === shared, pair.b === shared, shared.count]).toEqual([true, true, 2]);
});

test('100,000 entities in reverse order keep their objects, and each id is read a few times', () => {
  let reads = 0;
  const Rows = jm.model(js.adapt()(js.accessor('id', (row: any) => (reads++, row.id))), Object, { id: 'id' });
  const rows = Array.from({ length: 100_000 }, (_, id) => ({ id }));
  const table = { rows: [...rows] };
  js.assign(js.structOf(table, js.nested('rows', jm.listOf(Rows))), {
    rows: rows.reverse().map(({ id }) => ({ id })),
  });
  expect(areSame(table.rows, rows)).toBe(true);
  expect(reads).toBeLessThanOrEqual(500_000);
});

test('a value 200 deep that changes at the bottom is read a few times, and make gets no old child', () => {
  let reads = 0;
  const given = new Set();
  const Link: any = jm.model(
    js.adapt()(
      js.accessor('n', (link: any) => (reads++, link.n)),
      js.nested(
        'next',
        jm.lazy(() => Link),
      ),
    ),
    (values: any) => (given.add(values.next), { ...values }),
  );
  const chain = (n: number) =>
    Array.from({ length: 200 }).reduce((next) => ({ n: 0, next }), { n, next: null });
  const holder: any = { link: chain(1) };
  const old = holder.link;
  js.assign(js.structOf(holder, js.nested('link', Link)), { link: chain(2) });
  expect(reads).toBeLessThan(1000);
  expect([holder.link, old, given.has(old.next)]).toEqual([chain(2), chain(1), false]);
});

test('swap, update and the comparisons work over models, codecs and variants', () => {
  const [one, two] = [orderOf(line('a', 1), line('b', 2)), orderOf(line('b', 3, '7'))];
  const b = one.lines[1];
  js.swap(Sale(one), Sale(two));
  js.update(Sale(one), (value: unknown) => value);
  expect(js.toPlain([Sale(one), Sale(two)])).toEqual([
    sale(line('b', 3, '7')),
    sale(line('a', 1), line('b', 2)),
  ]);
  expect([one.lines[0] === b, two.lines.includes(b)]).toEqual([true, false]);

  const plain = group('root', disc('a'), group('inner'));
  const [left, right] = [plain, group('root', disc('a', 1), disc('inner'))].map((each) =>
    Shapes(jm.fromPlain(Shapes, each)),
  );
  expect([js.equal(left, plain), js.equal(left, right), js.hash(left) === js.hash(plain)]).toEqual([
    true,
    false,
    true,
  ]);
  expect(js.diff(left, right).map(({ path }: any) => path.join('.'))).toEqual([
    'children.0.position.x',
    'children.1.kind',
    'children.1.children',
    'children.1.position',
  ]);
  expect(JSON.stringify(left)).toBe(JSON.stringify(plain));
});

test.each([
  ['Vue', vue.reactive, vue.effect],
  ['MobX', mobx.observable, mobx.autorun],
])('a write to %s state keeps its entities, and is tracked', (_, observe: any, watch: any) => {
  mobx.configure({ enforceActions: 'never' });
  const Rows = jm.model(
    js.adapt()('id', js.nested('price', Cash)),
    (values: object) => observe({ ...values }),
    { id: 'id' },
  );
  const State = jm.model(
    js.adapt()(js.nested('rows', jm.listOf(Rows)), js.nested('byName', jm.mapOf(Rows))),
    () => observe({ rows: [], byName: new Map() }),
  );
  const row = (id: number, cents: string) => ({ id, price: { cents } });
  const state = jm.fromPlain(State, { rows: [row(1, '1'), row(2, '2')], byName: { a: row(1, '1') } });
  const kept = [state.rows[1], state.byName.get('a')];
  let seen;
  watch(() => (seen = js.toPlain(State(state))));
  const next = { rows: [row(2, '3')], byName: { b: row(1, '4') } };
  js.assign(State(state), next);
  expect(seen).toEqual(next);
  expect(areSame([state.rows[0], state.byName.get('b')], kept)).toBe(true);
});

test('a wrong declaration is refused', () => {
  expectError(TypeError, /^model: expected an adapter/, () => jm.model(() => {}, Object));
  expectError(TypeError, /^model: expected a function/, () => jm.model(js.adapt()('a')));
  expectError(RangeError, /^model: there is no key 'id'/, () =>
    jm.model(js.adapt()('a'), Object, { id: 'id' }),
  );
  expectError(TypeError, /^nested: a model builds its own/, () => js.nested('a', Cash, Object));
});

test('a reference is written after the list that it refers to, in whatever order the data comes', () => {
  const focus = js.accessor(
    'focus',
    (it: any) => it.focus?.sku ?? null,
    (it: any, sku: string) => (it.focus = it.lines.find((each: any) => each.sku === sku)),
  );
  const state: any = { lines: [], focus: null };
  const struct = js.structOf(state, js.nested('lines', jm.listOf(Item)), focus);
  js.assign(struct, { focus: 'a', lines: [line('a')] });
  const first = js.toPlain(struct);
  js.patch(struct, { focus: 'b', lines: [line('b')] });
  expect([first.focus, state.focus]).toEqual(['a', state.lines[0]]);
  js.applyDiff(struct, js.invertDiff(js.diff(first, js.toPlain(struct))));
  expect(js.toPlain(struct)).toEqual(first);
});

test('a failed write is undone where setters copy into the values that they have', () => {
  class Point {
    x = 1;
    copy({ x }: Point) {
      this.x = x;
    }
  }
  class Marker {
    #at = new Point();
    #since = new Date(0);
    get at() {
      return this.#at;
    }
    set at(at) {
      this.#at.copy(at);
    }
    get since() {
      return this.#since;
    }
    set since(since) {
      this.#since.setTime(since.getTime());
      if (since.getTime() === 13) throw new RangeError('unlucky');
    }
  }
  const Fields = js.adapt()(
    js.nested(
      'at',
      jm.model(js.adapt()('x'), () => new Point()),
    ),
    js.nested(
      'since',
      jm.codec(Number, (time: number) => new Date(time)),
    ),
  );
  const struct = Fields(new Marker());
  expectError(RangeError, /unlucky/, () => js.assign(struct, { at: { x: 2 }, since: 13 }));
  expect(js.toPlain(struct)).toEqual({ at: { x: 1 }, since: 0 });
});

test('a value that cannot be read can be replaced', () => {
  const Day = jm.codec(
    (date: Date) => date.toISOString().slice(0, 10),
    (text: string) => new Date(text),
  );
  const owner = { span: { from: new Date(NaN) } };
  const struct = js.structOf(owner, js.nested('span', jm.model(js.adapt()(js.nested('from', Day)), Object)));
  js.assign(struct, { span: { from: '2031-01-02' } });
  expect(owner.span.from).toEqual(new Date('2031-01-02'));
});

test('a computed of MobX is read-only, like the getter that it covers', () => {
  class Row {
    id = 1;
    count = 1;
    constructor() {
      mobx.makeAutoObservable(this);
    }
    get twice() {
      return 2 * this.count;
    }
  }
  const Rows = jm.model(js.adapt()('twice', 'id', 'count'), () => new Row(), { id: 'id' });
  const row = jm.fromPlain(Rows, { twice: 4, id: 1, count: 2 });
  const struct = js.structOf({ rows: [row] }, js.nested('rows', jm.listOf(Rows)));
  const undo = js.checkpoint(struct);
  js.assign(struct, { rows: [{ twice: 6, id: 1, count: 3 }] });
  expectRefusal(TypeError, ['twice'], /read-only/, () => js.assign(Rows(row), { count: 4, twice: 0 }));
  expect(row.count).toBe(3);
  undo();
  expect(row.count).toBe(2);
});

test('two entities that share an instance cannot give it different values', () => {
  const box = new Box();
  const Rows = jm.model(js.adapt()('id', 'box'), Object, { id: 'id' });
  const struct = js.structOf({ rows: [1, 2].map((id) => ({ id, box })) }, js.nested('rows', jm.listOf(Rows)));
  const rows = (...widths: number[]) => widths.map((width, index) => ({ id: index + 1, box: { width } }));
  expectRefusal(TypeError, ['rows', 1, 'box'], /another place/, () => js.patch(struct, { rows: rows(2, 3) }));
  expect(box.width).toBe(1);
  js.patch(struct, { rows: rows(2, 2) });
  expect(box.width).toBe(2);
});

describe('a value that is built anew', () => {
  const holding = (source: object, child: unknown) => js.structOf(source, js.nested('held', child));

  test('loses what a whole change leaves out, in a list too', () => {
    class Memo {
      #note;
      constructor(
        readonly n: number,
        note?: string,
      ) {
        this.#note = note;
      }
      get note() {
        return this.#note;
      }
    }
    const Memos = jm.listOf(jm.model(js.adapt()('n', 'note'), ({ n, note }: any) => new Memo(n, note)));
    const source = { held: [new Memo(1, 'gift'), new Memo(2, 'rush')] };
    js.assign(holding(source, Memos), { held: [{ n: 1 }, { n: 2 }] });
    expect(source.held.map(({ note }) => note)).toEqual([undefined, undefined]);
  });

  test("computes its part's getters anew", () => {
    class Size {
      side = 1;
      get area() {
        return this.side ** 2;
      }
    }
    const Shapes = jm.model(js.adapt()(js.nested('size', js.adapt()('side', 'area'))), () => ({
      size: new Size(),
    }));
    const source = { held: { size: new Size() } };
    js.patch(holding(source, Shapes), { held: { size: { side: 2 } } });
    expect(source.held.size.area).toBe(4);
    js.setAtPath(holding(source, Shapes), 'held.size.side', 3);
    expect(source.held.size.area).toBe(9);
  });

  test('refuses a part of a new entity in its part', () => {
    const Entities = jm.model(js.adapt()('id', 'count'), (fields: object) => ({ ...fields }), { id: 'id' });
    const Values = jm.model(js.adapt()(js.nested('part', js.adapt()(js.nested('entity', Entities)))), () => ({
      part: {},
    }));
    const source = { held: { part: { entity: { id: 1, count: 2 } } } };
    expect(() => js.patch(holding(source, Values), { held: { part: { entity: { id: 5 } } } })).toThrow(
      "'held.part.entity.count' is missing",
    );
  });
});
