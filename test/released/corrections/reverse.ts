import type { Correction } from '../release.js';

export default [
  {
    releases: ['ba7cda0'],
    file: 'type-tests/checklist/reshape.test-d.ts',
    was: 'ByOption<[...(Date | undefined)[], boolean], [...Date[], boolean]>>(reverse(optional))',
    now: '[boolean] | [ByOption<Date | undefined, Date>, boolean]>(reverse(optional))',
    reason: 'More exact: an optional element is there or not.',
  },
  {
    releases: ['ba7cda0'],
    file: 'type-tests/checklist/views.test-d.ts',
    was: '    TupleView<[...[number, Date | undefined][], [number, boolean]]>,\n    TupleView<[...[number, Date][], [number, boolean]]>\n  >\n>(reverseView(optional))',
    now: '    TupleView<[[0, boolean]]> | TupleView<[[0, Date | undefined], [1, boolean]]>,\n    TupleView<[[0, boolean]]> | TupleView<[[0, Date], [1, boolean]]>\n  >\n>(reverseView(optional))',
    reason: 'More exact: an optional element is there or not.',
  },
] satisfies Correction[];
