import { expect, test } from 'vitest';
import { js } from '../../../kit/kinds.js';

test("a record's keys are its own, visible strings", () => {
  const source = Object.defineProperty({ b: 1, 2: 2, ['__proto__']: 3, [Symbol()]: 4 }, 'hidden', {
    value: 5,
  });
  expect(js.keysOf(source)).toEqual(['2', 'b', '__proto__']);
});

test("an array's keys are its indexes as strings, a hole's too, and none of its other properties", () => {
  expect(js.keysOf(Object.assign(new Array(2), { 1: 'a', extra: true }))).toEqual(['0', '1']);
});
