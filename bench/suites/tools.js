// Immutable updates, fields, defined structs and text, each beside what one would use otherwise.

import { mapValues } from 'es-toolkit';
import {
  adapt,
  configure,
  defineStruct,
  field,
  fieldsOf,
  format,
  parse,
  patched,
  readFields,
  toObject,
  transform,
} from 'fusion-seq';
import { produce, setAutoFreeze } from 'immer';
import { create } from 'mutative';
import * as valibot from 'valibot';
import { z } from 'zod';
import { newAccount } from '../fixtures/domain.js';
import { newOrder } from '../fixtures/models.js';
import { change, many, newShaped } from '../fixtures/subjects.js';
import { contest, heading } from '../harness/harness.js';
import { pollute, polluteDeep } from '../harness/pollute.js';
import { never } from '../harness/settings.js';
import { orders } from '../rivals/models-by-hand.js';
import { zodParser } from '../rivals/models-peers.js';

if (never) configure({ codegen: 'never' });
// The others freeze nothing either.
setAutoFreeze(false);

const texts = (record) => mapValues(record, String);
const typesOf = (record) =>
  mapValues(record, (value) => ({ number: Number, boolean: Boolean })[typeof value] ?? String);
const structFor = (record) =>
  defineStruct(...Object.entries(typesOf(record)).map(([key, type]) => field(key, type)));
/** Like `readFields`, the schemas refuse a text that is not a number or a truth value. */
const zodFor = (record) =>
  zodParser(
    z.object(
      mapValues(
        record,
        (value) => ({ number: z.coerce.number(), boolean: z.stringbool() })[typeof value] ?? z.string(),
      ),
    ),
  );
function valibotFor(record) {
  const { object, parseBoolean, pipe, string, toNumber } = valibot;
  const kinds = { number: pipe(string(), toNumber()), boolean: pipe(string(), parseBoolean()) };
  const schema = object(mapValues(record, (value) => kinds[typeof value] ?? string()));
  return (input) => valibot.parse(schema, input);
}

pollute();
polluteDeep();
for (let shape = 100; shape < 112; shape++) {
  const record = newShaped(shape, 3 + (shape % 7), 1);
  const [types, input, instance] = [typesOf(record), texts(record), structFor(record).from(record)];
  const fields = Object.values(fieldsOf(adapt()(...Object.keys(record))));
  const schemas = [zodFor(record), valibotFor(record)];
  for (let round = 0; round < 1000; round++) {
    for (const each of fields) each.set(record, each.get(record));
    transform(instance, String);
    readFields(input, types);
    for (const schema of schemas) schema(input);
    parse(format(record), types);
  }
}

heading(`Other tools, ${never ? 'without' : 'with'} code generation`);

for (const size of [20, 2000]) {
  const changes = { note: 'Ring twice', customer: { name: 'Grace' } };
  const recipe = (draft) => {
    draft.note = changes.note;
    draft.customer.name = changes.customer.name;
  };
  await contest(
    `\`patched\` of two fields, ${size} lines`,
    [orders.toPlain(newOrder(size))],
    {
      ours: (state) => patched(state, changes),
      hand: (state) => ({
        ...state,
        note: changes.note,
        customer: { ...state.customer, name: changes.customer.name },
      }),
      immer: (state) => produce(state, recipe),
      mutative: (state) => create(state, recipe),
    },
    { peer: 1 },
  );
}

const { score } = fieldsOf(adapt()('id', 'name', 'score'));
const byHand = { get: (account) => account.score, set: (account, value) => void (account.score = value) };
const accounts = many(newAccount);
await contest(
  '`fieldsOf`: `get`',
  accounts,
  { ours: (account) => score.get(account), hand: (account) => byHand.get(account) },
  { hand: 3 },
);
const [mine, theirs] = [newAccount(-1), newAccount(-1)];
await contest(
  '`fieldsOf`: `set`',
  many((index) => index + 0.5),
  { ours: (value) => (score.set(mine, value), mine), hand: (value) => (byHand.set(theirs, value), theirs) },
  { hand: 3 },
  (account) => account.score,
);

const records = many((id) => ({
  id,
  name: `name${id}`,
  score: id + 0.5,
  active: id % 2 === 0,
  city: 'New York',
  age: 30,
  ratio: 0.25,
  admin: false,
}));
const [sample] = records;
const [types, Defined] = [typesOf(sample), structFor(sample)];
await contest(
  '`transform` of a `defineStruct` instance',
  records.map((record) => Defined.from(record)),
  {
    ours: (instance) => toObject(transform(instance, change)),
    'es-toolkit': (_, index) => mapValues(records[index], change),
  },
  { peer: 1 },
);
await contest(
  '`readFields`',
  records.map(texts),
  { ours: (input) => readFields(input, types), zod: zodFor(sample), valibot: valibotFor(sample) },
  { peer: 1.5 },
);

const [formatted, json] = [
  records.map((record) => format(record)),
  records.map((record) => JSON.stringify(record)),
];
await contest(
  '`parse`',
  formatted,
  { ours: (text) => parse(text, types), native: (_, index) => JSON.parse(json[index]) },
  { native: 3 },
);
await contest(
  '`format`',
  records,
  { ours: (record) => format(record), native: (record) => JSON.stringify(record) },
  { native: 3 },
  (text) => (text.startsWith('{') ? JSON.parse(text) : parse(text, types)),
);
