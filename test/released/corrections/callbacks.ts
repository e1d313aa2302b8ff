import type { Correction } from '../release.js';

export default [
  {
    releases: ['ba7cda0'],
    file: 'type-tests/callbacks.test-d.ts',
    was: 'expectType<unknown>(\n  transform(pair, (_x)',
    now: 'expectType<{ a: unknown }>(\n  transform(pair, (_x)',
    reason: 'More exact: the members of a literal are guessed one by one.',
  },
  {
    releases: ['ba7cda0'],
    file: 'type-tests/callbacks.test-d.ts',
    was: 'expectType<{ a: unknown }>(\n  transform(pair, (_x)',
    now: 'expectType<{ a: { b: { c: { d: { e: { f: (_: number) => void } } } } } }>(\n  transform(pair, (_x)',
    reason: "More exact: an arrow's result has no depth limit.",
    needsVariable: true,
  },
  {
    releases: ['ba7cda0'],
    file: 'type-tests/callbacks.test-d.ts',
    was: 'expectType<(number | null)[]>(remove([1, null], present))',
    now: 'expectType<[null]>(remove([1, null], present))',
    reason: 'More exact: a generic guard that takes out null.',
  },
] satisfies Correction[];
