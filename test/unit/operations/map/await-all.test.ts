import { describe, expect, test } from 'vitest';
import { expectSequence, js, kinds } from '../../../kit/kinds.js';

describe.each(kinds)('$name', ({ kind, make }) => {
  test('awaitAll keeps the kind', async () => {
    expectSequence(
      await js.awaitAll(js.transform(make([5, 6]), async (value: number) => value)),
      kind,
      [5, 6],
    );
  });
});

test('awaitAll rejects with the first failure, and for a result that would be a thenable', async () => {
  await expect(js.awaitAll({ a: Promise.reject(new Error('late')) })).rejects.toThrow('late');
  await expect(js.awaitAll({ then: () => {} })).rejects.toThrow(/^awaitAll: 'then'/);
});
