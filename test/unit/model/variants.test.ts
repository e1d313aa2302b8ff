import { expect, test } from 'vitest';
import { expectError, expectRefusal, js } from '../../kit/kinds.js';
import { Cash, disc, group, jm, Shapes } from '../../kit/shop.js';

class Cat {
  purr() {}
}
class Dog {
  bark() {}
}
const tagged = (tag: unknown, Class: any) =>
  jm.model(js.adapt()(js.accessor('type', () => tag)), () => new Class());
const Pets = jm.variants('type', { 1: tagged(1, Cat), dog: tagged('dog', Dog) }, (pet: object) =>
  pet instanceof Cat ? 1 : 'dog',
);

test('tagOf serves classes that store no tag, and a tag may be a number', () => {
  expect(js.toPlain([Pets(new Cat()), Pets(new Dog())])).toEqual([{ type: 1 }, { type: 'dog' }]);
  expect(jm.fromPlain(Pets, { type: 1 })).toBeInstanceOf(Cat);
});

test('a value of another class is replaced, and one that is alike is kept', () => {
  const cat = new Cat();
  const home = { pet: cat };
  const fields = js.structOf(home, js.nested('pet', Pets));
  js.setAtKey(fields, 'pet', Pets(new Cat()));
  expect(home.pet).toBe(cat);
  js.setAtKey(fields, 'pet', { type: 'dog' });
  expect(home.pet).toBeInstanceOf(Dog);
});

test.each(['constructor', '__proto__', undefined, ['disc']])(
  'the tag %j is refused with the known ones',
  (kind) => {
    expectError(TypeError, /^fromPlain: 'children\.0\.kind' must be one of 'disc', 'group', got /, () =>
      jm.fromPlain(Shapes, group('root', { kind })),
    );
  },
);

test('an object with an unknown tag, and a wrong declaration, are refused', () => {
  expectError(TypeError, /^variants: the tag of this Cat must be one of .*tagOf/, () => Shapes(new Cat()));
  expectError(TypeError, /^variants: expected an object/, () => Shapes(null));
  expectError(TypeError, /^variants: 'cash' needs a model that lists 'kind'/, () =>
    jm.variants('kind', { cash: Cash }),
  );
});

test('one model under two tags keeps their entities apart', () => {
  const Node = jm.model(js.adapt()('kind', 'id'), () => new Cat(), { id: 'id' });
  const Nodes = jm.variants('kind', { a: Node, b: Node });
  const Owner = jm.model(js.adapt()(js.nested('all', jm.listOf(Nodes))), () => ({}));
  const all = [
    { kind: 'a', id: 1 },
    { kind: 'b', id: 1 },
  ];
  const owner = jm.fromPlain(Owner, { all });
  const [, second] = owner.all;
  js.assign(Owner(owner), { all: all.slice(1) });
  expect(owner.all[0]).toBe(second);
  js.setAtKey(Nodes(second), 'kind', 'a');
  expect(second.kind).toBe('a');
});

test.each([
  ['assign', (struct: unknown) => js.assign(struct, { name: 'b', kind: 'disc' })],
  ['patch', (struct: unknown) => js.patch(struct, { name: 'b', kind: 'disc' })],
  ['setAtPath', (struct: unknown) => js.setAtPath(struct, 'kind', 'disc')],
  [
    'applyDiff',
    (struct: unknown) =>
      js.applyDiff(struct, [{ kind: 'changed', path: ['kind'], before: 'group', after: 'disc' }]),
  ],
])('%s cannot give an object the tag of another class', (_, write) => {
  const plain = group('a', group('inner'));
  const struct = Shapes(jm.fromPlain(Shapes, plain));
  expectRefusal(TypeError, ['kind'], /tag/, () => write(struct));
  js.assign(struct, js.toPlain(struct));
  expect(js.toPlain(struct)).toEqual(plain);
});

test('setAtPath replaces a child whose tag it changes', () => {
  const root = jm.fromPlain(Shapes, group('a', group('inner')));
  const [inner] = root.children;
  js.setAtPath(Shapes(root), 'children.0.kind', 'disc');
  expect([js.toPlain(Shapes(root)), inner.kind]).toEqual([group('a', disc('inner')), 'group']);
});
