// The released assertions that no longer hold as they were written. Anything else in the release must still pass.

export interface Correction {
  /** A path in the released commit, such as `type-tests/callbacks.test-d.ts`. */
  file: string;
  /** Text that occurs exactly once in that file. */
  was: string;
  now: string;
  reason: string;
  /** Set if `now` holds only with the self-substituting type variable. Without it, `was` must still hold. */
  needsVariable?: true;
}

export const corrections: Correction[] = [
  {
    file: 'test/core/access.test.ts',
    was: '      2,\n      undefined,\n      false,',
    now: '      2,\n      undefined,\n      true,',
    reason: 'Corrected: an own property that is not enumerable can be reached by its key, as its type says.',
  },
  {
    file: 'test/core/compare.test.ts',
    was: '    [null, undefined],\n    [null, {}],\n',
    now: '',
    reason: 'No longer refused: compare puts null and undefined last.',
  },
  {
    file: 'type-tests/callbacks.test-d.ts',
    was: 'expectType<[string | number, string | number]>(transform([{ id: 1 }',
    now: 'expectType<[number, string]>(transform([{ id: 1 }',
    reason: 'More exact: an arrow that reads a property.',
    needsVariable: true,
  },
  {
    file: 'type-tests/callbacks.test-d.ts',
    was: 'expectType<unknown>(\n  transform(pair, (_x)',
    now: 'expectType<{ a: { b: { c: { d: { e: { f: (_: number) => void } } } } } }>(\n  transform(pair, (_x)',
    reason: "More exact: an arrow's result has no depth limit.",
    needsVariable: true,
  },
  {
    file: 'type-tests/checklist/map.test-d.ts',
    was: '...{ x: string | number; y: string | number }[]]>(\n  zipWith(rest',
    now: '...{ x: string; y: string | number }[]]>(\n  zipWith(rest',
    reason: 'More exact: zipWith tells its two elements apart where their unions are the same.',
    needsVariable: true,
  },
  {
    file: 'type-tests/checklist/map.test-d.ts',
    was: '<{ x: string | number; y: string | number }[]>(\n  zipWith(leadingRest',
    now: '<({ x: string; y: string | number } | { x: number; y: string | number })[]>(\n  zipWith(leadingRest',
    reason: 'More exact: zipWith tells its two elements apart where their unions are the same.',
    needsVariable: true,
  },
  {
    file: 'type-tests/checklist/map.test-d.ts',
    was: '  | [{ x: string | number | Date; y: string | number | Date }]\n  | [{ x: string | number | Date; y: string | number | Date }, ...{ x: Date; y: Date }[]]\n',
    now: '  [{ x: number; y: string | number }] | [{ x: string; y: string | number }, ...{ x: Date; y: Date }[]]\n',
    reason: 'More exact: zipWith tells its two elements apart where their unions are the same.',
    needsVariable: true,
  },
  {
    file: 'type-tests/checklist/map.test-d.ts',
    was: '  | { kind: { x: string | number; y: string | number }; a: { x: string | number; y: string | number } }\n  | { kind: { x: string | number; y: string | number }; a: { x: string | number; y: string | number } }\n',
    now: "  | { kind: { x: 'n'; y: 'n' | 's' }; a: { x: number; y: string | number } }\n  | { kind: { x: 's'; y: 'n' | 's' }; a: { x: string; y: string | number } }\n",
    reason: 'More exact: zipWith tells its two elements apart where their unions are the same.',
    needsVariable: true,
  },
  {
    file: 'docs/callbacks.md',
    was: "// => [1, 'a'] as [string | number, string | number]",
    now: "// => [1, 'a'] as [number, string]",
    reason: 'More exact: an arrow that reads a property.',
    needsVariable: true,
  },
];
