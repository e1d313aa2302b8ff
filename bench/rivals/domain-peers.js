// The peers on the three workloads. Each is a function of the workload's name, and gives the operations that it has.

import 'reflect-metadata';
import { instanceToPlain, plainToInstance, Transform, Type } from 'class-transformer';
import { deepEqual } from 'fast-equals';
import jsonPatch from 'fast-json-patch';
import * as serializr from 'serializr';
import { z } from 'zod';
import { Customer, Disc, Group, Label, Line, Order } from '../fixtures/domain.js';

function classTransformer(workload) {
  Type(() => Customer)(Order.prototype, 'customer');
  Type(() => Line)(Order.prototype, 'lines');
  if (workload === 'models') {
    Transform(({ value }) => value.getTime(), { toPlainOnly: true })(Order.prototype, 'placed');
    Transform(({ value }) => new Date(value), { toClassOnly: true })(Order.prototype, 'placed');
  }
  const subTypes = Object.entries({ disc: Disc, label: Label, group: Group }).map(([name, value]) => ({
    name,
    value,
  }));
  Type(() => Object, { discriminator: { property: 'kind', subTypes }, keepDiscriminatorProperty: true })(
    Group.prototype,
    'children',
  );
  return {
    toPlain: (source) => instanceToPlain(source),
    fromPlain: (plain) => plainToInstance(workload === 'tree' ? Group : Order, plain),
  };
}

function withSerializr(workload) {
  const { createModelSchema, custom, date, deserialize, list, object, primitive, serialize } = serializr;
  const primitives = (...keys) => Object.fromEntries(keys.map((key) => [key, primitive()]));
  const copied = (value) => new Date(value);
  createModelSchema(Customer, primitives('id', 'name', 'email'));
  createModelSchema(Line, primitives('sku', 'title', 'count', 'price'));
  const placed = workload === 'models' ? date() : custom(copied, copied);
  createModelSchema(Order, {
    id: primitive(),
    placed,
    customer: object(Customer),
    lines: list(object(Line)),
  });
  const classes = { disc: Disc, label: Label, group: Group };
  const node = custom(
    (child) => serialize(child),
    (plain) => deserialize(classes[plain.kind], plain),
  );
  createModelSchema(Disc, primitives('kind', 'name', 'radius'));
  createModelSchema(Label, primitives('kind', 'name', 'text', 'size'));
  createModelSchema(Group, { ...primitives('kind', 'name'), children: list(node) });
  return {
    toPlain: (source) => serialize(source),
    fromPlain: (plain) => deserialize(workload === 'tree' ? Group : Order, plain),
  };
}

export function treeSchema() {
  const [text, number] = [z.string(), z.number()];
  const node = z.discriminatedUnion('kind', [
    z
      .object({ kind: z.literal('disc'), name: text, radius: number })
      .transform((v) => new Disc(v.name, v.radius)),
    z
      .object({ kind: z.literal('label'), name: text, text, size: number })
      .transform((v) => new Label(v.name, v.text, v.size)),
    z
      .object({ kind: z.literal('group'), name: text, children: z.array(z.lazy(() => node)) })
      .transform((v) => {
        const made = new Group(v.name);
        made.children = v.children;
        return made;
      }),
  ]);
  return node;
}

/** zod also checks each leaf, which `fromPlain` leaves to it. Its compiler is used where the schema allows. */
function withZod(workload) {
  const [text, number] = [z.string(), z.number()];
  const customer = z
    .object({ id: number, name: text, email: text })
    .transform((v) => new Customer(v.id, v.name, v.email));
  const line = z
    .object({ sku: text, title: text, count: number, price: number })
    .transform((v) => new Line(v.sku, v.title, v.count, v.price));
  const order = z.object({ id: number, placed: number, customer, lines: z.array(line) }).transform((v) => {
    const made = new Order(v.id, new Date(v.placed), v.customer);
    made.lines = v.lines;
    return made;
  });
  const schema = z.compile(workload === 'tree' ? treeSchema() : order);
  return { fromPlain: (plain) => schema.parse(plain) };
}

export const peers = {
  'fast-equals': () => ({ equal: (a, b) => deepEqual(a, b) }),
  'fast-json-patch': () => ({ diff: (a, b) => jsonPatch.compare(a, b) }),
  serializr: withSerializr,
  'class-transformer': classTransformer,
  zod: withZod,
};

/** Puts another shape through the peers, as an application would have. */
export function warmPeers(plain, twin) {
  deepEqual(plain, twin);
  jsonPatch.compare(plain, twin);
  instanceToPlain(plain);
}
