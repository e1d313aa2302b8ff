// The peers that load the graphs of `fixtures/models.js`, and serializr, which also saves one.

import {
  createModelSchema,
  deserialize,
  identifier,
  list,
  object,
  primitive,
  reference,
  serialize,
} from 'serializr';
import { z } from 'zod';
import { Customer } from '../fixtures/domain.js';
import { Item, Line, Money, Order, Person, Stock, Task, Team } from '../fixtures/models.js';
import { never } from '../harness/settings.js';
import { treeSchema } from './domain-peers.js';

z.config({ jitless: never });

/** zod's compiled schema, or its `jitless` one where we may generate no code either. */
export function zodParser(schema) {
  const parser = never ? schema : z.compile(schema);
  return (plain) => parser.parse(plain);
}

const [text, number] = [z.string(), z.number()];
const customer = z
  .object({ id: number, name: text, email: text })
  .transform((v) => new Customer(v.id, v.name, v.email));
const price = z.object({ amount: number, currency: text }).transform((v) => new Money(v.amount, v.currency));
const line = z
  .object({ id: number, title: text, count: number, price })
  .transform((v) => new Line(v.id, v.title, v.count, v.price));
const order = z
  .object({ id: number, note: text, customer, lines: z.array(line) })
  .transform((v) => new Order(v.id, v.note, v.customer, v.lines));
const item = z.object({ title: text, count: number }).transform((v) => new Item(v.title, v.count));
const stock = z
  .object({ name: text, items: z.record(text, item) })
  .transform((v) => new Stock(v.name, new Map(Object.entries(v.items))));

createModelSchema(Person, { id: identifier(), name: primitive() });
createModelSchema(Task, { id: identifier(), title: primitive(), owner: reference(Person) });
createModelSchema(Team, { name: primitive(), people: list(object(Person)), tasks: list(object(Task)) });

export const orders = { fromPlain: { zod: zodParser(order) } };
export const trees = { fromPlain: { zod: zodParser(treeSchema()) } };
export const stocks = { fromPlain: { zod: zodParser(stock) } };
export const teams = {
  fromPlain: { serializr: (plain) => deserialize(Team, plain) },
  toPlain: { serializr: (team) => serialize(team) },
};
