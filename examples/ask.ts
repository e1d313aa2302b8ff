// Asks for each field of a struct, and asks again after a bad answer.

import { createInterface } from 'node:readline';
import { adaptAll, assign, awaitAll, on, overload, transform } from 'fusion-seq';

interface Fruit {
  name: string;
  weight: number;
  ripe: boolean;
}
const Fruit = adaptAll<Fruit>()('name', 'weight', 'ripe');

const terminal = createInterface({ input: process.stdin });
const lines = terminal[Symbol.asyncIterator]();

async function askUntilValid<Answer>(
  key: PropertyKey,
  read: (line: string) => Answer | undefined,
): Promise<Answer> {
  for (;;) {
    console.log(`${String(key)}?`);
    const line = await lines.next();
    if (line.done) throw new Error('The input ended.');
    const answer = read(line.value.trim());
    if (answer !== undefined) return answer;
    console.log(`"${line.value}" will not do.`);
  }
}

/** `transform` starts all its calls at once, so each question waits for the one before it. */
let turn: Promise<unknown> = Promise.resolve();
function ask<Answer>(key: PropertyKey, read: (line: string) => Answer | undefined): Promise<Answer> {
  const answer = turn.then(() => askUntilValid(key, read));
  turn = answer;
  return answer;
}

const question = overload(
  on('string', (_, key) => ask(key, (line) => line || undefined)),
  on('number', (_, key) => ask(key, (line) => (/^\d+$/.test(line) ? Number(line) : undefined))),
  on('boolean', (_, key) => ask(key, (line) => (line === 'yes' ? true : line === 'no' ? false : undefined))),
);

const fruit: Fruit = { name: '', weight: 0, ripe: false };
assign(Fruit(fruit), await awaitAll(transform(Fruit(fruit), question)));
terminal.close();
console.log(fruit);

// Prints:
// name?
// weight?
// "heavy" will not do.
// weight?
// ripe?
// "maybe" will not do.
// ripe?
// { name: 'Pear', weight: 180, ripe: true }
