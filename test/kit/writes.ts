// One change spelled through each verb, and the entities that the tests of models point at.

import { js } from './kinds.js';
import { jm } from './shop.js';

export const parsed = (value: unknown) => JSON.parse(JSON.stringify(value));

/** Each gives one member of a struct a new plain form. */
export const verbs: [name: string, write: (struct: any, key: string, plain: unknown) => unknown][] = [
  ['assign', (struct, key, plain) => js.assign(struct, { [key]: plain })],
  ['setAtKey', (struct, key, plain) => js.setAtKey(struct, key, plain)],
  ['setAt', (struct, key, plain) => js.setAt(struct, js.keys(struct).indexOf(key), plain)],
  ['setAtPath', (struct, key, plain) => js.setAtPath(struct, [key], plain)],
  [
    'update',
    (struct, key, plain) => js.update(struct, (old: unknown, name: string) => (name === key ? plain : old)),
  ],
  ['patch', (struct, key, plain) => js.patch(struct, { [key]: js.whole(plain) })],
  [
    'applyDiff',
    (struct, key, plain) =>
      js.applyDiff(struct, js.diff(parsed(struct), { ...parsed(struct), [key]: plain })),
  ],
];

/** A model of a record with these members. */
export const recordModel = (...members: unknown[]) => jm.model(js.adapt()(...members), () => ({}));

export class Person {
  age = 0;
  boss: Person | null = null;
  constructor(readonly id: number) {}
  greet() {}
}
export const Colleague = jm.reference(jm.lazy(() => People));
export const People: any = jm.model(
  js.adapt()('id', 'age', js.nested('boss', Colleague)),
  ({ id }: any) => new Person(id),
  { id: 'id' },
);
export const person = (id: number, boss: number | null = null, age = 0) => ({ id, age, boss });
