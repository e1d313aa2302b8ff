import * as vue from '@vue/reactivity';
import * as mobx from 'mobx';
import { describe, expect, test } from 'vitest';
import { expectError, expectRefusal, js } from '../../kit/kinds.js';
import { areSame, jm } from '../../kit/shop.js';
import { Colleague, parsed, People, Person, person, recordModel, verbs } from '../../kit/writes.js';

const staff = js.nested('staff', jm.listOf(People));
const guests = js.nested('guests', jm.listOf(People));
const chief = js.nested('chief', Colleague);
const Firm = recordModel(chief, staff, guests);
const stored = { chief: 2, staff: [person(1, 2), person(2)], guests: [] };

const Badge = js.adapt()('text', js.nested('owner', Colleague));
const Badges = jm.model(Badge, () => ({ owner: null }));
/** Its `make` reads the reference. */
const Seals = jm.model(Badge, ({ text, owner }: any) => Object.freeze({ text, owner }));
const badge = (owner: number, text = 'a') => ({ text, owner });

describe('a load', () => {
  test('links forwards, backwards and in a cycle', () => {
    const firm = jm.fromPlain(Firm, {
      chief: 2,
      staff: [person(1, 2), person(2, 1)],
      guests: [person(3, 3)],
    });
    const [ada, bob, eve] = [...firm.staff, ...firm.guests];
    expect(areSame([firm.chief, ada.boss, bob.boss, eve.boss], [bob, bob, ada, eve])).toBe(true);
  });

  test('links a chain that is longer than the stack is deep', () => {
    const rows = Array.from({ length: 20_000 }, (_, id) => person(id, (id + 1) % 20_000));
    const people = jm.fromPlain(jm.listOf(People), rows);
    expect(people.every((each: Person, id: number) => each.boss === people[(id + 1) % 20_000])).toBe(true);
  });

  test('refuses an id that none has, that two have, or that is no primitive', () => {
    const load = (change: object) => () => jm.fromPlain(Firm, { ...stored, ...change });
    expectRefusal(TypeError, ['chief'], /no entity/, load({ chief: '2' }));
    expectRefusal(TypeError, ['guests', 0, 'boss'], /no entity/, load({ guests: [person(3, 4)] }));
    expectRefusal(TypeError, ['chief'], /two/, load({ chief: 1, guests: [person(1)] }));
    expectRefusal(TypeError, ['chief'], /primitive/, load({ chief: person(2) }));
  });

  test('lets make read only a reference that points backwards', () => {
    const [seal, plain] = [js.nested('seal', Seals), { ...stored, seal: badge(1) }];
    const firm = jm.fromPlain(recordModel(staff, seal), plain);
    expect(firm.seal.owner).toBe(firm.staff[0]);
    expectRefusal(TypeError, ['seal', 'owner'], /backwards/, () =>
      jm.fromPlain(recordModel(seal, staff), plain),
    );
  });

  test('refuses an id that make reads and two entities have', () => {
    const plain = { ...stored, guests: [person(1)], seal: badge(1) };
    expectRefusal(TypeError, ['seal', 'owner'], /two/, () =>
      jm.fromPlain(recordModel(staff, guests, js.nested('seal', Seals)), plain),
    );
  });

  test('links in an object that is the argument of make', () => {
    const firm = jm.fromPlain(
      jm.model(js.adapt()(chief, staff), (values: object) => values),
      stored,
    );
    expect({ ...firm }.chief).toBe(firm.staff[1]);
  });

  test('replaces what the constructor points at, though the id is the same', () => {
    const Founded = jm.model(
      js.adapt()(staff, chief, js.nested('badge', Badge), js.nested('board', jm.listOf(Colleague))),
      () => {
        const founder = new Person(2);
        return { staff: [founder], chief: founder, badge: { owner: founder }, board: [founder] };
      },
    );
    const firm = jm.fromPlain(Founded, { ...stored, badge: badge(2), board: [2] });
    expect([firm.chief, firm.badge.owner, firm.board[0]].map((each) => firm.staff.indexOf(each))).toEqual([
      1, 1, 1,
    ]);
  });

  test('fills a collection that has no setter', () => {
    const board = new Set();
    const member = js.nested(
      js.accessor('board', () => board),
      jm.setOf(Colleague),
    );
    const firm = jm.fromPlain(recordModel(member, staff), { ...stored, board: [2, 1] });
    expect(areSame([...board].reverse(), firm.staff)).toBe(true);
  });

  test('gives each object its own collection, even an empty one', () => {
    const board: unknown[] = [];
    const Boards = jm.model(js.adapt()(js.nested('board', jm.listOf(Colleague)), staff), () => ({ board }));
    const firms = [[], [1]].map((ids) => jm.fromPlain(Boards, { ...stored, board: ids }));
    expect([firms[0].board === board, firms[1].board.length, board]).toEqual([false, 1, []]);
  });

  test('gives the error of a setter its path', () => {
    const closed = js.accessor(
      'chief',
      () => null,
      () => 1n / 0n,
    );
    expectRefusal(RangeError, ['chief'], /zero/, () =>
      jm.fromPlain(recordModel(js.nested(closed, Colleague), staff), stored),
    );
  });
});

/** Each has a member's child, its plain form for an id, and the path of the reference in that. */
const places: [name: string, child: unknown, plainFor: (id: number) => unknown, path: PropertyKey[]][] = [
  ['a member', Colleague, (id) => id, []],
  ['a list', jm.listOf(Colleague), (id) => [id], [0]],
  ['a list of lists', jm.listOf(jm.listOf(Colleague)), (id) => [[id]], [0, 0]],
  ['a set', jm.setOf(Colleague), (id) => [id], [0]],
  ['a map', jm.mapOf(Colleague), (id) => ({ a: id }), ['a']],
  ['a key', jm.mapOf({ key: Colleague }), (id) => [[id, 'a']], [0, 0]],
  ['a value', Badges, badge, ['owner']],
  ['a value whose make reads it', Seals, badge, ['owner']],
  ['a list of values', jm.listOf(Badges), (id) => [badge(id)], [0, 'owner']],
  ['a part', Badge, badge, ['owner']],
  ['a part under a function', (held: object) => Badge(held), badge, ['owner']],
  ['an entity', People, (id) => person(7, id), ['boss']],
];

describe.each(places)('in %s', (name, child, plainFor, path) => {
  const Office = jm.model(js.adapt()(staff, guests, js.nested('held', child)), () => ({
    held: name.includes('part') ? {} : null,
  }));
  const plain = { staff: [person(1), person(2)], guests: [], held: plainFor(1) };
  /** What the reference holds. */
  const pointedAt = ({ held }: any) =>
    path.reduce(
      (inner, key) => (typeof key === 'number' ? [...inner][key] : (inner.get?.(key) ?? inner[key])),
      held,
    );

  test.each(verbs)('%s links it, and refuses to leave it dangling', (_, write) => {
    const office = jm.fromPlain(Office, plain);
    const [[ada, bob], undo] = [office.staff, js.checkpoint(Office(office))];
    expectRefusal(TypeError, ['held', ...path], /9/, () => write(Office(office), 'held', plainFor(9)));
    expectRefusal(TypeError, ['held', ...path], /entity/, () => write(Office(office), 'staff', [person(2)]));
    expect([parsed(Office(office)), pointedAt(office) === ada, office.staff[0] === ada]).toEqual([
      plain,
      true,
      true,
    ]);
    write(Office(office), 'held', plainFor(2));
    write(Office(office), 'staff', [person(2)]);
    expect(pointedAt(office)).toBe(bob);
    undo();
    expect([parsed(Office(office)), pointedAt(office) === ada]).toEqual([plain, true]);
  });

  test.each([
    ['as it is', (office: object) => office],
    ['behind Vue', vue.reactive],
  ])('it may point at what the write adds, %s', (_, wrap) => {
    const office: any = wrap(jm.fromPlain(Office, plain));
    js.assign(Office(office), { staff: [person(3, 3)], held: plainFor(3) });
    expect(
      [pointedAt(office), office.staff[0].boss].every(
        (each) => vue.toRaw(each) === vue.toRaw(office.staff[0]),
      ),
    ).toBe(true);
  });

  test('it follows an entity that moves to another member', () => {
    const office = jm.fromPlain(Office, plain);
    js.assign(Office(office), { staff: [], guests: [person(1)], held: plainFor(1) });
    expect(pointedAt(office)).toBe(office.guests[0]);
  });
});

describe('a write', () => {
  test('replaces a value whose reference was null', () => {
    const Office = recordModel(staff, js.nested('badge', Badges));
    const office = jm.fromPlain(Office, { ...stored, badge: { text: 'a', owner: null } });
    const old = office.badge;
    js.assign(Office(office), { badge: badge(2) });
    expect([old.owner, office.badge.owner === office.staff[1]]).toEqual([null, true]);
  });

  test.each([2, null])('patches a reference in the part of a value to %s', (owner) => {
    const Cards = jm.model(js.adapt()(js.nested('badge', Badge)), () => ({ badge: {} }));
    const Office = recordModel(staff, js.nested('card', Cards));
    const office = jm.fromPlain(Office, { ...stored, card: { badge: badge(1) } });
    js.patch(Office(office), { card: { badge: { owner } } });
    expect(parsed(Office(office)).card).toEqual({ badge: { text: 'a', owner } });
  });

  test('keeps the object of an unchanged id, which may lie outside its target', () => {
    const [ada, bob] = jm.fromPlain(Firm, stored).staff;
    js.assign(People(ada), person(1, 2, 30));
    expect([ada.age, ada.boss === bob]).toEqual([30, true]);
    expectRefusal(TypeError, ['boss'], /no entity/, () => js.assign(People(bob), { boss: 1 }));
    const card = { badge: { text: 'a', owner: bob }, board: [ada, bob] };
    const struct = js.structOf(card, js.nested('badge', Badges), js.nested('board', jm.listOf(Colleague)));
    js.patch(struct, { badge: { text: 'b' }, board: [2, 1] });
    expect(areSame([card.badge.owner, ...card.board], [bob, bob, ada])).toBe(true);
  });

  test('cannot take an id from an entity that is pointed at, or go through a reference', () => {
    const firm = Firm(jm.fromPlain(Firm, { ...stored, chief: null }));
    expectRefusal(TypeError, ['staff', 0, 'boss'], /entity/, () => js.setAtPath(firm, 'staff.1.id', 3));
    expectRefusal(RangeError, ['staff', 0, 'boss'], /path/, () =>
      js.setAtPath(firm, ['staff', 0, 'boss', 'age'], 3),
    );
    expect(parsed(firm).staff).toEqual(stored.staff);
  });

  test('may remove entities that point only at each other', () => {
    const firm = jm.fromPlain(Firm, { ...stored, chief: null, staff: [person(1, 2), person(2, 1)] });
    js.assign(Firm(firm), { staff: [] });
    expect(firm.staff).toEqual([]);
  });

  test('sees an entity go with the value that holds it', () => {
    const Branch = recordModel(js.nested('team', recordModel(staff)), chief);
    for (const team of [null, {}, { staff: [] }])
      expectRefusal(TypeError, ['chief'], /entity/, () =>
        js.assign(Branch(jm.fromPlain(Branch, { team: stored, chief: 2 })), { team }),
      );
  });

  test('finds the structs in a record', () => {
    const firm = jm.fromPlain(Firm, stored);
    js.setAtPath({ firms: [Firm(firm)] }, 'firms.0.chief', 1);
    expect(firm.chief).toBe(firm.staff[0]);
    expectRefusal(TypeError, ['firm', 'chief'], /entity/, () =>
      js.patch({ firm: Firm(firm) }, { firm: { staff: [person(2)] } }),
    );
  });

  test('links each side of a swap within itself', () => {
    const [one, other] = [2, 1].map((id) => jm.fromPlain(Firm, { ...stored, chief: id }));
    js.swap(Firm(one), Firm(other));
    expect(areSame([one.chief, other.chief], [one.staff[0], other.staff[1]])).toBe(true);
  });

  test('refuses two ids for a part that stands in two places', () => {
    const shared = { text: 'a', owner: null };
    const firm = { ...jm.fromPlain(Firm, stored), front: shared, back: shared };
    const struct = js.structOf(firm, staff, js.nested('front', Badge), js.nested('back', Badge));
    expectRefusal(TypeError, ['back'], /two/, () => js.assign(struct, { front: badge(1), back: badge(2) }));
    expect(shared.owner).toBe(null);
  });

  test.each([
    ['stores it', (given: object) => given],
    ['copies it', (given: object) => ({ ...given })],
  ])('gives a record that is linked to a setter that %s', (_, keep) => {
    const firm = jm.fromPlain(recordModel(staff, js.nested('badge', Badges)), { ...stored, badge: badge(1) });
    const heard: unknown[] = [];
    const member = js.accessor(
      'badge',
      () => firm.badge,
      (_: unknown, given: any) => {
        heard.push(given.owner);
        firm.badge = keep(given);
      },
    );
    js.patch(js.structOf(firm, staff, js.nested(member, Badge)), { badge: { owner: 2 } });
    expect(areSame([...heard, firm.badge.owner], [firm.staff[1], firm.staff[1]])).toBe(true);
  });

  test('is taken back if a setter refuses the entity', () => {
    const firm = jm.fromPlain(Firm, stored);
    const adult = js.accessor(
      'chief',
      () => firm.chief,
      (_: unknown, next: Person) => {
        if (next.age < 0) throw new SyntaxError('unborn');
        firm.chief = next;
      },
    );
    const change = { chief: 3, guests: [person(3, 1, -1)] };
    expect(() => js.assign(js.structOf(firm, js.nested(adult, Colleague), staff, guests), change)).toThrow(
      SyntaxError,
    );
    expect(parsed(Firm(firm))).toEqual(stored);
  });
});

test('MobX may replace records with observable copies before they are linked', () => {
  const next = js.nested('next', jm.reference(jm.lazy(() => Steps)));
  const Steps: any = jm.model(js.adapt()('id', next), ({ id }: any) => ({ id, next: null }), { id: 'id' });
  const Plan = jm.model(js.adapt()(js.nested('steps', jm.listOf(Steps))), () =>
    mobx.observable({ steps: [] }),
  );
  const { steps } = jm.fromPlain(Plan, {
    steps: [
      { id: 1, next: 2 },
      { id: 2, next: 1 },
    ],
  });
  expect(areSame([steps[1].next, steps[0].next], steps)).toBe(true);
});

test('an id is compared after decoding', () => {
  const Accounts = jm.model(js.adapt()(js.nested('id', jm.bigintText)), () => ({}), { id: 'id' });
  const Bank = recordModel(
    js.nested('main', jm.reference(Accounts)),
    js.nested('accounts', jm.listOf(Accounts)),
  );
  const bank = jm.fromPlain(Bank, { main: '02', accounts: [{ id: '1' }, { id: '2' }] });
  expect([bank.main === bank.accounts[1], parsed(Bank(bank)).main]).toEqual([true, '2']);
  js.patch(Bank(bank), { main: '+1' });
  expect(bank.main).toBe(bank.accounts[0]);
  expectRefusal(RangeError, ['main'], /whole/, () => js.patch(Bank(bank), { main: 'x' }));
});

test('an entity is found by its id after decoding, and an id cannot be a reference', () => {
  const Accounts = jm.model(js.adapt()(js.nested('id', jm.bigintText), 'sum'), () => ({}), { id: 'id' });
  const account = { id: 2n, sum: 0 };
  const bank = js.structOf({ accounts: [account] }, js.nested('accounts', jm.listOf(Accounts)));
  js.assign(bank, { accounts: [{ id: '02', sum: 5 }] });
  expect(account.sum).toBe(5);
  expectRefusal(RangeError, ['accounts', 0, 'id'], /whole/, () =>
    js.assign(bank, { accounts: [{ id: 'x' }] }),
  );
  expectError(TypeError, /reference/, () => jm.model(Badge, Object, { id: 'owner' }));
});

test('variants share their ids, and a reference follows a change of tag', () => {
  const petModel = () => jm.model(js.adapt()('kind', 'id'), () => ({}), { id: 'id' });
  const Pets = jm.variants('kind', { cat: petModel(), dog: petModel() });
  const Home = recordModel(js.nested('best', jm.reference(Pets)), js.nested('pets', jm.listOf(Pets)));
  const pets = [
    { kind: 'cat', id: 1 },
    { kind: 'dog', id: 2 },
  ];
  const home = jm.fromPlain(Home, { best: 2, pets });
  js.setAtPath(Home(home), 'pets.1.kind', 'cat');
  expect([home.best === home.pets[1], home.best.kind]).toEqual([true, 'cat']);
  expectRefusal(TypeError, ['best'], /two/, () =>
    jm.fromPlain(Home, { best: 2, pets: [...pets, { kind: 'cat', id: 2 }] }),
  );
});

test('an edit of an entity shows once, and an undo of a reference leaves its entity alone', () => {
  const [firm, twin] = [stored, stored].map((plain) => jm.fromPlain(Firm, plain));
  const [bob, undo] = [twin.chief, js.checkpoint(js.structOf(twin, chief))];
  bob.age = 30;
  expect(js.diff(Firm(firm), Firm(twin)).map(({ path }: any) => path)).toEqual([['staff', 1, 'age']]);
  twin.chief = null;
  undo();
  expect([twin.chief === bob, bob.age]).toEqual([true, 30]);
});

test('what is no entity cannot be pointed at', () => {
  expectError(TypeError, /id/, () =>
    js.toPlain(js.structOf({ to: {} }, js.nested('to', jm.reference(Badges)))),
  );
  expectError(TypeError, /reference/, () =>
    js.toPlain(
      js.structOf(
        { to: {} },
        js.nested(
          'to',
          jm.lazy(() => Colleague),
        ),
      ),
    ),
  );
});

describe('the reads of ids', () => {
  let reads = 0;
  const id = js.accessor('id', (held: any) => (reads++, held.key));
  const Next = jm.reference(jm.lazy(() => Nodes));
  const Nodes: any = jm.model(
    js.adapt()(id, 'n', js.nested('next', Next)),
    (values: any) => ({ key: values.id }),
    { id: 'id' },
  );
  const Ring = recordModel('name', js.nested('tags', jm.setOf()), js.nested('nodes', jm.listOf(Nodes)));
  const ring = (length: number, step: number) => ({
    name: '',
    tags: [],
    nodes: Array.from({ length }, (_, id) => ({ id, n: 0, next: (id + step) % length })),
  });
  const readsOf = (run: () => unknown) => ((reads = 0), run(), reads);

  test('grow no faster than the graph', () => {
    const [few, many] = [50, 500].map((length) =>
      readsOf(() => js.assign(Ring(jm.fromPlain(Ring, ring(length, 1))), ring(length - 1, 2))),
    );
    expect([few > 0, many < 11 * few]).toEqual([true, true]);
  });

  test('are none for a write that touches no reference and removes no entity', () => {
    const struct = Ring(jm.fromPlain(Ring, ring(50, 1)));
    expect(readsOf(() => js.patch(struct, { name: 'a', tags: ['b'] }))).toBe(0);
    expect(readsOf(() => js.setAtPath(struct, 'nodes.7.n', 1))).toBe(0);
    expect(readsOf(() => js.setAtPath(struct, 'nodes.7.next', 1))).toBeGreaterThan(0);
  });
});

describe('in the order of the members', () => {
  class Part {
    constructor(readonly id: number) {}
    fit() {}
  }
  const Parts = jm.model(js.adapt()('id'), ({ id }: any) => new Part(id), { id: 'id' });
  const parts = js.nested('parts', jm.listOf(Parts));
  const part = js.nested('part', jm.reference(Parts));
  const holding = (child: unknown, make = () => ({})) =>
    jm.model(js.adapt()(parts, js.nested('held', child)), make);

  test('a setter that resets a later member runs before that is written', () => {
    class Line {
      #part: unknown;
      price = 0;
      get part() {
        return this.#part;
      }
      set part(value) {
        [this.#part, this.price] = [value, 100];
      }
    }
    const Order = holding(jm.model(js.adapt()(part, 'price'), () => new Line(), { id: 'price' }));
    expect(jm.fromPlain(Order, { parts: [{ id: 1 }], held: { part: 1, price: 80 } }).held.price).toBe(80);
    const order = { parts: [new Part(1), new Part(2)], held: new Line() };
    js.patch(holding(js.adapt()(part, 'price'))(order), { held: { part: 2, price: 70 } });
    expect([order.held.part === order.parts[1], order.held.price]).toEqual([true, 70]);
  });

  test('a setter gets children that are linked', () => {
    const heard: unknown[] = [];
    const make = () => ({
      get held() {
        return [];
      },
      set held(edges: any[]) {
        heard.push(edges[0].part?.id);
      },
    });
    jm.fromPlain(holding(jm.listOf(jm.model(js.adapt()(part), () => ({}))), make), {
      parts: [{ id: 1 }],
      held: [{ part: 1 }],
    });
    expect(heard).toEqual([1]);
  });

  test('a value in a list of lists keeps its entity from being removed', () => {
    const Grid = holding(jm.listOf(jm.listOf(jm.model(js.adapt()(part), () => ({})))));
    const held = [[{ part: 1 }, { part: 2 }]];
    const grid = jm.fromPlain(Grid, { parts: [{ id: 1 }, { id: 2 }], held });
    expect(() => js.assign(Grid(grid), { parts: [{ id: 2 }], held })).toThrow(
      /'held.0.0.part' points at the id 1/,
    );
  });

  test('a write may not add a second entity with an id that is pointed at', () => {
    const Stock = holding(js.adapt()(part, js.nested('spares', jm.listOf(Parts))), () => ({ held: {} }));
    const stock = jm.fromPlain(Stock, { parts: [{ id: 1 }], held: { part: 1, spares: [] } });
    expect(() => js.patch(Stock(stock), { held: { spares: [{ id: 1 }] } })).toThrow(
      /which two entities have/,
    );
    expect(stock.held.spares).toEqual([]);
  });
});

describe('with entities that are plain records', () => {
  const Layers = jm.model(js.adapt()('id', 'name'), (fields: object) => ({ ...fields }), { id: 'id' });
  const layers = js.nested('layers', jm.listOf(Layers));

  test('a rollback gives the setter of a reference the entity itself', () => {
    class Editor {
      layers = [
        { id: 1, name: 'a' },
        { id: 2, name: 'z' },
      ];
      #active = this.layers[0];
      get active() {
        return this.#active;
      }
      set active(layer) {
        this.#active = layer;
      }
      get zoom() {
        return 1;
      }
      set zoom(_) {
        throw new RangeError('no');
      }
    }
    const editor = new Editor();
    const struct = js.structOf(editor, layers, js.nested('active', jm.reference(Layers)), 'zoom');
    const change = { layers: [{ id: 1, name: 'b' }, { id: 2 }], active: 2, zoom: -1 };
    expect(() => js.patch(struct, change)).toThrow('no');
    expect([editor.active === editor.layers[0], editor.active.name]).toEqual([true, 'a']);
  });

  test('the values of a map whose keys are references may have references too', () => {
    const Links = jm.model(js.adapt()(js.nested('to', jm.listOf(jm.reference(Layers)))), () => ({}));
    const Graph = jm.model(
      js.adapt()(layers, js.nested('links', jm.mapOf(Links, { key: jm.reference(Layers) }))),
      () => ({}),
    );
    const graph = jm.fromPlain(Graph, { layers: [{ id: 1 }, { id: 2 }], links: [[1, { to: [2] }]] });
    expect(graph.links.get(graph.layers[0]).to[0]).toBe(graph.layers[1]);
    expect(() => js.patch(Graph(graph), { layers: [{ id: 1 }] })).toThrow('points at the id 2');
  });
});

test('it finds an entity that is owned under another id of the same adapter', () => {
  const Fields = js.adapt()('id', 'code');
  const [ById, ByCode] = ['id', 'code'].map((id) => jm.model(Fields, (v: object) => ({ ...v }), { id }));
  const Root = recordModel(js.nested('all', jm.listOf(ByCode)), js.nested('to', jm.reference(ById)));
  const root = jm.fromPlain(Root, { all: [1, 2].map((id) => ({ id, code: `c${id}` })), to: 1 });
  js.patch(Root(root), { to: 2 });
  expect(root.to).toBe(root.all[1]);
});

test('a setter hears of a new entity below it that waits for its references', () => {
  const Team = jm.model(
    js.adapt()('id', js.nested('members', jm.listOf(Colleague))),
    (v: any) => ({ id: v.id }),
    { id: 'id' },
  );
  const Site = jm.model(js.adapt()('id', js.nested('team', Team)), (v: any) => ({ ...v }), { id: 'id' });
  const site = { id: 1, team: { id: 1, members: [] } };
  const heard: unknown[] = [];
  const firm = jm.fromPlain(Firm, stored);
  const member = js.accessor(
    'site',
    () => site,
    (_: object, { team }: any) => heard.push([team.id, team.members.length]),
  );
  js.assign(js.structOf(firm, staff, js.nested(member, Site)), {
    site: { id: 1, team: { id: 2, members: [1] } },
  });
  expect(heard).toEqual([[2, 1]]);
});
