import { expect, test } from 'vitest';
import { expectError, js } from '../../kit/kinds.js';
import { Cash, group, jm, Shapes } from '../../kit/shop.js';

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
    expectError(TypeError, /^fromPlain: 'children'\.0\.'kind' must be one of 'disc', 'group', got /, () =>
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
