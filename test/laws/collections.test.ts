import * as vue from '@vue/reactivity';
import * as mobx from 'mobx';
import { describe, expect, test } from 'vitest';
import { expectRefusal, js } from '../kit/kinds.js';
import { areSame, Cash, jm } from '../kit/shop.js';
import { Colleague, parsed, People, person, verbs } from '../kit/writes.js';

const [early, late] = ['1999-01-02T00:00:00.000Z', '2031-01-02T00:00:00.000Z'];
const { bigintText, isoDate, listOf, mapOf, recordOf, setOf } = jm;

/** Each has two plain forms, of which the first sorts first, and the path of one leaf at which they differ. */
const members: [name: string, child: unknown, first: any, second: any, path: PropertyKey[]][] = [
  ['isoDate', isoDate, early, late, []],
  ['bigintText', bigintText, '9', '10', []],
  ['reference', Colleague, 1, 2, []],
  ['setOf()', setOf(), ['a', 'b'], ['c', 'b', 'a'], [0]],
  ['setOf() of records', setOf(), [{ n: [1] }, { n: [2] }], [{ n: [3] }], [0, 'n', 0]],
  ['setOf(codec)', setOf(bigintText), ['9', '1'], ['10'], [0]],
  [
    'setOf(value)',
    setOf(Cash),
    [{ cents: '1' }, { cents: '2' }],
    [{ cents: '2' }, { cents: '1' }],
    [0, 'cents'],
  ],
  [
    'setOf(entity)',
    setOf(People),
    [person(5, 6), person(6)],
    [person(5, 7), person(7, 5), person(6)],
    [1, 'age'],
  ],
  ['setOf(reference)', setOf(Colleague), [1], [2, 1], [0]],
  ['setOf(setOf())', setOf(setOf()), [[1], [2]], [[2], [], [1]], [0, 0]],
  ['listOf(reference)', listOf(Colleague), [1, 1], [2, null, 1], [0]],
  ['recordOf(reference)', recordOf(Colleague), { a: 1, b: 1 }, { a: 2, c: 1 }, ['a']],
  ['mapOf()', mapOf(), { a: { n: 1 }, b: 2 }, { a: { n: 2 }, c: [3] }, ['a', 'n']],
  ['mapOf(reference)', mapOf(Colleague), { a: 1, b: 1 }, { a: 2, c: 1 }, ['a']],
  ['mapOf(setOf(codec))', mapOf(setOf(isoDate)), { a: [early] }, { a: [late, early] }, ['a', 0]],
  [
    'Number keys',
    mapOf({ key: Number }),
    [
      [1, 'a'],
      [2, 'b'],
    ],
    [
      [3, 'c'],
      [1, 'b'],
    ],
    [0, 0],
  ],
  [
    'String keys',
    mapOf(bigintText, { key: String }),
    [
      ['2', '9'],
      ['1', '1'],
    ],
    [['2', '10']],
    [0, 1],
  ],
  [
    'codec keys',
    mapOf(Cash, { key: isoDate }),
    [[early, { cents: '1' }]],
    [
      [late, { cents: '1' }],
      [early, { cents: '2' }],
    ],
    [0, 0],
  ],
  [
    'reference keys',
    mapOf({ key: Colleague }),
    [[1, { n: 1 }]],
    [
      [2, { n: 1 }],
      [1, { n: 2 }],
    ],
    [0, 0],
  ],
  [
    'reference keys of entities',
    mapOf(People, { key: Colleague }),
    [[1, person(5, 5)]],
    [
      [1, person(5, 6, 1)],
      [2, person(6, 5)],
    ],
    [0, 1, 'age'],
  ],
  [
    'Number keys of references',
    mapOf(Colleague, { key: Number }),
    [[1, 1]],
    [
      [1, 2],
      [0, 1],
    ],
    [0, 1],
  ],
];

class Guarded {
  #held: unknown = null;
  get held() {
    return this.#held;
  }
  set held(held) {
    this.#held = held;
  }
}
const owners: [name: string, make: () => object][] = [
  ['a property', () => ({})],
  ['a setter', () => new Guarded()],
  ['MobX', () => mobx.observable({ held: null, staff: [] })],
  ['Vue', () => vue.reactive({})],
];

describe.each(members)('%s', (name, child, first, second, path) => {
  const adapter = js.adapt()(js.nested('held', child), js.nested('staff', listOf(People)));
  const plainWith = (held: unknown) => ({ held, staff: [person(1), person(2, 1)] });
  const load = (held: unknown, make = () => ({})) => jm.fromPlain(jm.model(adapter, make), plainWith(held));

  test('is compared as its plain form, and ordered by what it holds', () => {
    const [one, same, other] = [first, first, second].map((held) => adapter(load(held)));
    expect([js.toPlain(one), parsed(other)]).toStrictEqual([plainWith(first), plainWith(second)]);
    expect([js.equal(one, same), js.equal(one, plainWith(first)), js.equal(one, other)]).toEqual([
      true,
      true,
      false,
    ]);
    expect([js.hash(same), js.hash(plainWith(first))]).toEqual([js.hash(one), js.hash(one)]);
    expect(js.compare(one, same)).toBe(0);
    // Two records that differ have no order.
    if ((Array.isArray(first) || typeof first !== 'object') && name !== 'setOf() of records')
      expect([js.compare(one, other), js.compare(other, one)]).toEqual([-1, 1]);
    expect(js.diff(one, same)).toEqual([]);
    expect(js.applyDiff(structuredClone(plainWith(first)), parsed(js.diff(one, other)))).toEqual(
      plainWith(second),
    );
  });

  test.each(owners)('takes every verb and an undo, behind %s', (_, make) => {
    mobx.runInAction(() => {
      for (const [, write] of verbs) {
        const owner = load(first, make);
        const struct = adapter(owner);
        const [{ held }, staff, undo] = [owner, [...owner.staff], js.checkpoint(struct)];
        for (const plain of [second, first, null, second]) {
          write(struct, 'held', plain);
          expect(parsed(struct)).toEqual(plainWith(plain));
        }
        undo();
        expect(parsed(struct)).toEqual(plainWith(first));
        expect([owner.held === held, areSame(owner.staff, staff)]).toEqual([true, true]);
      }
    });
  });

  test.each(owners)('is read and written at a path, behind %s', (_, make) => {
    const [struct, plain, where] = [
      adapter(load(first, make)),
      structuredClone(plainWith(first)),
      ['held', ...path],
    ];
    expect(js.atPath(struct, where)).toBe(js.atPath(plain, where));
    const value = js.atPath(plainWith(second), where);
    mobx.runInAction(() => [struct, plain].forEach((target) => js.setAtPath(target, where, value)));
    expect(parsed(struct)).toEqual(plain);
  });

  test.each(owners)('is as it was after a refusal, behind %s', (_, make) => {
    const owner = load(first, make);
    const { held } = owner;
    const staff = [person(1), person(2, 9)];
    expectRefusal(TypeError, ['staff', 1, 'boss'], /9/, () =>
      mobx.runInAction(() => js.assign(adapter(owner), { held: second, staff })),
    );
    expect([JSON.stringify(adapter(owner)), owner.held === held]).toEqual([
      JSON.stringify(plainWith(first)),
      true,
    ]);
  });

  test.each([
    ['MobX', mobx.autorun, owners[2][1]],
    ['Vue', (run: () => void) => vue.effect(run), owners[3][1]],
  ])('wakes an effect of %s only if it changes', (_, watch, make) => {
    const struct = adapter(mobx.runInAction(() => load(first, make)));
    const seen: string[] = [];
    watch(() => void seen.push(JSON.stringify(struct)));
    mobx.runInAction(() => js.patch(struct, plainWith(first)));
    expect(seen).toHaveLength(1);
    mobx.runInAction(() => js.patch(struct, { held: js.whole(second) }));
    expect(JSON.parse(seen[seen.length - 1])).toEqual(plainWith(second));
  });
});

test('fromPlain takes a collection at the top, which is one graph', () => {
  const [one, two] = [person(1, 2), person(2, 1)];
  for (const [child, plain, Class] of [
    [listOf(People), [one, two], Array],
    [setOf(People), [one, two], Set],
    [mapOf(People), { one, two }, Map],
    [
      mapOf(People, { key: Number }),
      [
        [1, one],
        [2, two],
      ],
      Map,
    ],
    [recordOf(People), { one, two }, Object],
  ]) {
    const built = jm.fromPlain(child, plain);
    const [ada, bob] = built.values?.() ?? Object.values(built);
    expect([built.constructor, ada.boss === bob, bob.boss === ada]).toEqual([Class, true, true]);
    expectRefusal(TypeError, [], /takes/, () => jm.fromPlain(child, 'text'));
  }
  expectRefusal(TypeError, [1, 'boss'], /3/, () => jm.fromPlain(listOf(People), [person(1), person(2, 3)]));
});
