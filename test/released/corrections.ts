// The released assertions that no longer hold as they were written. Anything else in the release must still pass.

export interface Correction {
  /** A path in the released commit, such as `type-tests/callbacks.test-d.ts`. */
  file: string;
  /** Text that occurs exactly once in that file. */
  was: string;
  now: string;
  reason: string;
  /** Set if `now` holds only with the self-substituting type variable. Without it, `was` must hold. */
  needsVariable?: true;
}

export const corrections: Correction[] = [
  {
    file: 'test/core/codegen.test.ts',
    was: 'expect(sources).toHaveLength(2)',
    now: 'expect(sources).toHaveLength(1)',
    reason: 'Fewer reports: where generation is forbidden, the entry points share one attempt.',
  },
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
    now: 'expectType<{ a: unknown }>(\n  transform(pair, (_x)',
    reason: 'More exact: the members of a literal are guessed one by one.',
  },
  {
    file: 'type-tests/callbacks.test-d.ts',
    was: 'expectType<{ a: unknown }>(\n  transform(pair, (_x)',
    now: 'expectType<{ a: { b: { c: { d: { e: { f: (_: number) => void } } } } } }>(\n  transform(pair, (_x)',
    reason: "More exact: an arrow's result has no depth limit.",
    needsVariable: true,
  },
  {
    file: 'type-tests/checklist/map.test-d.ts',
    was: '...{ x: string | number; y: string | number }[]]>(\n  zipWith(rest',
    now: '...{ x: string; y: string | number }[]]>(\n  zipWith(rest',
    reason: 'More exact: zipWith tells its two elements apart where their unions are the same.',
  },
  {
    file: 'type-tests/checklist/map.test-d.ts',
    was: '<{ x: string | number; y: string | number }[]>(\n  zipWith(leadingRest',
    now: '<({ x: string; y: string | number } | { x: number; y: string | number })[]>(\n  zipWith(leadingRest',
    reason: 'More exact: zipWith tells its two elements apart where their unions are the same.',
  },
  {
    file: 'type-tests/checklist/map.test-d.ts',
    was: '  | [{ x: string | number | Date; y: string | number | Date }]\n  | [{ x: string | number | Date; y: string | number | Date }, ...{ x: Date; y: Date }[]]\n',
    now: '  [{ x: number; y: string | number }] | [{ x: string; y: string | number }, ...{ x: Date; y: Date }[]]\n',
    reason: 'More exact: zipWith tells its two elements apart where their unions are the same.',
  },
  {
    file: 'type-tests/checklist/map.test-d.ts',
    was: '  | { kind: { x: string | number; y: string | number }; a: { x: string | number; y: string | number } }\n  | { kind: { x: string | number; y: string | number }; a: { x: string | number; y: string | number } }\n',
    now: "  | { kind: { x: 'n'; y: 'n' | 's' }; a: { x: number; y: string | number } }\n  | { kind: { x: 's'; y: 'n' | 's' }; a: { x: string; y: string | number } }\n",
    reason: 'More exact: zipWith tells its two elements apart where their unions are the same.',
  },
  {
    file: 'docs/callbacks.md',
    was: "// => [1, 'a'] as [string | number, string | number]",
    now: "// => [1, 'a'] as [number, string]",
    reason: 'More exact: an arrow that reads a property.',
    needsVariable: true,
  },
  {
    file: 'type-tests/callbacks.test-d.ts',
    was: 'expectType<(number | null)[]>(remove([1, null], present))',
    now: 'expectType<[null]>(remove([1, null], present))',
    reason: 'More exact: a generic guard that takes out null.',
  },
  {
    file: 'type-tests/checklist/reshape.test-d.ts',
    was: 'ByOption<[...(Date | undefined)[], boolean], [...Date[], boolean]>>(reverse(optional))',
    now: '[boolean] | [ByOption<Date | undefined, Date>, boolean]>(reverse(optional))',
    reason: 'More exact: an optional element is there or not.',
  },
  {
    file: 'type-tests/checklist/views.test-d.ts',
    was: '    TupleView<[...[number, Date | undefined][], [number, boolean]]>,\n    TupleView<[...[number, Date][], [number, boolean]]>\n  >\n>(reverseView(optional))',
    now: '    TupleView<[[0, boolean]]> | TupleView<[[0, Date | undefined], [1, boolean]]>,\n    TupleView<[[0, boolean]]> | TupleView<[[0, Date], [1, boolean]]>\n  >\n>(reverseView(optional))',
    reason: 'More exact: an optional element is there or not.',
  },
];
