// A value with a part inside. The value is built anew, and its new part is loaded from the data of the old one.

import { describe, expect, test } from 'vitest';
import { js } from '../../kit/kinds.js';
import { jm } from '../../kit/shop.js';

class Money {
  constructor(
    readonly cents: number,
    readonly currency = 'EUR',
  ) {}
  add() {}
}
class Person {
  name = '';
  constructor(readonly id: number) {}
  greet() {}
}
class Terms {
  days = 0;
  fee = new Money(0);
  tags: string[] = [];
  clerks: Person[] = [];
  #notes = { text: '' };
  get notes() {
    return this.#notes;
  }
  get weeks() {
    return this.days / 7;
  }
  print() {}
}
class Offer {
  terms = new Terms();
  extras: Terms[] = [];
  constructor(readonly title: string) {}
  send() {}
}

const Cash = jm.model(js.adapt()('cents', 'currency'), (v: any) => new Money(v.cents, v.currency));
const People = jm.model(js.adapt()('id', 'name'), (v: any) => new Person(v.id), { id: 'id' });
const TermFields = js.adapt()(
  'days',
  'weeks',
  'tags',
  'notes',
  js.nested('fee', Cash),
  js.nested('clerks', jm.listOf(People)),
);
const Offers = jm.model(
  js.adapt()(
    'title',
    js.nested('terms', TermFields),
    js.nested('extras', TermFields, () => new Terms()),
  ),
  (v: any) => new Offer(v.title),
);

function deal() {
  const offer = new Offer('a');
  Object.assign(offer.terms, { days: 14, fee: new Money(5), tags: ['x'], clerks: [new Person(1)] });
  offer.extras.push(Object.assign(new Terms(), { days: 7, fee: new Money(9) }));
  const heard: Offer[] = [];
  class Deal {
    #offer = offer;
    get offer() {
      return this.#offer;
    }
    set offer(next) {
      heard.push((this.#offer = next));
    }
  }
  const target = new Deal();
  const before = js.toPlain(Offers(offer));
  return { offer, before, heard, target, struct: js.structOf(target, js.nested('offer', Offers)) };
}

const verbs: Record<string, (struct: any, path: string[], value: unknown) => unknown> = {
  patch: (struct, path, value) =>
    js.patch(
      struct,
      path.reduceRight((inner, key) => ({ [key]: inner }), value),
    ),
  setAtPath: (struct, path, value) => js.setAtPath(struct, path, value),
  applyDiff: (struct, path, after) =>
    js.applyDiff(struct, [{ kind: 'changed', path, before: js.atPath(struct, path), after }]),
};

describe.each(Object.entries(verbs))('%s', (_, write) => {
  test('gives the new value new parts, with the same entities in them', () => {
    const { offer, before, target, struct } = deal();
    write(struct, ['offer', 'title'], 'b');
    const { terms } = target.offer;
    expect(js.toPlain(Offers(target.offer))).toEqual({ ...before, title: 'b' });
    expect([
      terms === offer.terms,
      terms.tags === offer.terms.tags,
      terms.clerks === offer.terms.clerks,
    ]).toEqual([false, false, false]);
    expect(terms.clerks[0]).toBe(offer.terms.clerks[0]);
  });

  test('changes a part, whose getter is computed anew, and leaves the old value alone', () => {
    const { offer, before, target, struct } = deal();
    write(struct, ['offer', 'terms', 'days'], 21);
    expect(js.toPlain(TermFields(target.offer.terms))).toEqual({ ...before.terms, days: 21, weeks: 3 });
    expect(js.toPlain(Offers(offer))).toEqual(before);
  });

  test('changes a value inside the part', () => {
    const { offer, before, target, struct } = deal();
    write(struct, ['offer', 'terms', 'fee', 'cents'], 6);
    expect(target.offer.terms.fee).toStrictEqual(new Money(6));
    expect(js.toPlain(Offers(offer))).toEqual(before);
  });

  test.each([
    [['title'], 'b'],
    [['terms', 'days'], 21],
  ])('refuses to lose what only a getter of the part gives: %j', (path, value) => {
    const { offer, target, struct } = deal();
    offer.terms.notes.text = 'mine';
    expect(() => write(struct, ['offer', ...path], value)).toThrow("'offer.terms.notes' is read-only");
    expect(target.offer).toBe(offer);
  });

  test('keeps the value if nothing differs', () => {
    const { offer, heard, target, struct } = deal();
    write(struct, ['offer', 'terms', 'days'], 14);
    expect([target.offer === offer, heard]).toEqual([true, []]);
  });
});

test('a setter hears once of a change to an entity in the part', () => {
  const { offer, heard, struct } = deal();
  js.patch(struct, { offer: { terms: { clerks: [{ id: 1, name: 'Ada' }] } } });
  expect(offer.terms.clerks[0].name).toBe('Ada');
  expect(heard.map((each) => each.terms.clerks[0] === offer.terms.clerks[0])).toEqual([true]);
});

test('a refusal in the part has the whole path, and changes nothing', () => {
  const { offer, before, target, struct } = deal();
  expect(() =>
    js.patch(struct, { offer: { terms: { clerks: [{ id: 1, name: 'Ada' }], weeks: 9 } } }),
  ).toThrow("patch: 'offer.terms.weeks' is read-only");
  expect([target.offer === offer, js.toPlain(Offers(offer))]).toEqual([true, before]);
});

test('a member that a whole change leaves out gets its default, as in a load', () => {
  const plain = {
    title: 'a',
    terms: { fee: { cents: 5, currency: 'EUR' }, notes: { text: '' } },
    extras: [],
  };
  const writes = [
    (struct: any) => js.assign(struct, { offer: plain }),
    (struct: any) => js.patch(struct, { offer: js.whole(plain) }),
    (struct: any) => js.patch(struct, { offer: { terms: js.whole(plain.terms) } }),
  ];
  for (const write of writes) {
    const { target, struct } = deal();
    write(struct);
    expect(target.offer.terms).toMatchObject({ days: 0, tags: [], clerks: [], fee: { cents: 5 } });
  }
});

test('a part that the new value gives only as a copy is refused', () => {
  class Box {
    #size = { width: 1 };
    get size() {
      return { ...this.#size };
    }
  }
  const Boxes = jm.model(js.adapt()(js.nested('size', js.adapt()('width'))), () => new Box());
  const struct = js.structOf({ box: new Box() }, js.nested('box', Boxes));
  expect(() => js.patch(struct, { box: { size: { width: 2 } } })).toThrow("patch: 'box.size' is read-only");
});
