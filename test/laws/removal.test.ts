import { describe, expect, test } from 'vitest';
import { js } from '../kit/kinds.js';

type Walk = (sequence: any, visit: (value: unknown) => unknown) => unknown;
const second = (visit: (value: unknown) => unknown) => (_: unknown, value: unknown) => visit(value);

const walks: [string, Walk][] = [
  ...'forEach transform update filter remove partition filterView count find some none'
    .split(' ')
    .map((name): [string, Walk] => [name, js[name]]),
  ['every', (sequence, visit) => js.every(sequence, (value: unknown) => !visit(value))],
  ['replaceIf', (sequence, visit) => js.replaceIf(sequence, visit, 0)],
  ['fold', (sequence, visit) => js.fold(sequence, 0, second(visit))],
  ['zipWith', (sequence, visit) => js.zipWith(sequence, js.transform(sequence, String), visit)],
  [
    'zipWith, on the right',
    (sequence, visit) => js.zipWith(js.transform(sequence, String), sequence, second(visit)),
  ],
  [
    'evolve',
    (sequence, visit) =>
      js.evolve(
        sequence,
        js.transform(sequence, () => visit),
      ),
  ],
];

/** What a walk visits if its callback changes the sequence at the first call. */
function visited(walk: Walk, sequence: object, change: () => unknown) {
  const seen: unknown[] = [];
  walk(sequence, (value) => void (seen.push(value) === 1 && change()));
  return seen;
}

describe.each(walks)('%s reads each element at its turn', (_, walk) => {
  test('of an array', () => {
    const [shrinking, growing] = [[...'abc'], [...'ab']];
    expect(visited(walk, shrinking, () => shrinking.shift())).toEqual(['a', 'c']);
    expect(shrinking).toHaveLength(2);
    expect(visited(walk, growing, () => growing.splice(1, 1, 'x', 'y'))).toEqual(['a', 'x']);
  });

  test.each([
    Object.prototype,
    null,
    class Data {
      a = 1;
    }.prototype,
  ])('of a record', (prototype) => {
    const record = Object.assign(Object.create(prototype), { a: 'a', b: 'b', c: 'c' });
    const change = () => delete record.b && Object.assign(record, { c: 'x', d: 'd' });
    expect(visited(walk, record, change)).toEqual(['a', 'x']);
    expect('b' in record).toBe(false);
  });
});

test('the walks by position skip a removed element too', () => {
  const [forwards, backwards] = [[...'abc'], [...'abc']];
  expect(visited(js.findIndex, forwards, () => forwards.pop())).toEqual(['a', 'b']);
  const reverseFold: Walk = (sequence, visit) => js.reverseFold(sequence, 0, second(visit));
  expect(visited(reverseFold, backwards, () => backwards.splice(1))).toEqual(['c', 'a']);
});

test('a result leaves a removed element out', () => {
  const queue = [...'abc'];
  expect(js.transform(queue, (value: string) => queue.pop() && value)).toStrictEqual(['a', 'b']);
});
