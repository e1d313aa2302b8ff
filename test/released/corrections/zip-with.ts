import type { Correction } from '../release.js';

export default [
  {
    releases: ['ba7cda0'],
    file: 'type-tests/checklist/map.test-d.ts',
    was: '...{ x: string | number; y: string | number }[]]>(\n  zipWith(rest',
    now: '...{ x: string; y: string | number }[]]>(\n  zipWith(rest',
    reason: 'More exact: zipWith tells its two elements apart where their unions are the same.',
  },
  {
    releases: ['ba7cda0'],
    file: 'type-tests/checklist/map.test-d.ts',
    was: '<{ x: string | number; y: string | number }[]>(\n  zipWith(leadingRest',
    now: '<({ x: string; y: string | number } | { x: number; y: string | number })[]>(\n  zipWith(leadingRest',
    reason: 'More exact: zipWith tells its two elements apart where their unions are the same.',
  },
  {
    releases: ['ba7cda0'],
    file: 'type-tests/checklist/map.test-d.ts',
    was: '  | [{ x: string | number | Date; y: string | number | Date }]\n  | [{ x: string | number | Date; y: string | number | Date }, ...{ x: Date; y: Date }[]]\n',
    now: '  [{ x: number; y: string | number }] | [{ x: string; y: string | number }, ...{ x: Date; y: Date }[]]\n',
    reason: 'More exact: zipWith tells its two elements apart where their unions are the same.',
  },
  {
    releases: ['ba7cda0'],
    file: 'type-tests/checklist/map.test-d.ts',
    was: '  | { kind: { x: string | number; y: string | number }; a: { x: string | number; y: string | number } }\n  | { kind: { x: string | number; y: string | number }; a: { x: string | number; y: string | number } }\n',
    now: "  | { kind: { x: 'n'; y: 'n' | 's' }; a: { x: number; y: string | number } }\n  | { kind: { x: 's'; y: 'n' | 's' }; a: { x: string; y: string | number } }\n",
    reason: 'More exact: zipWith tells its two elements apart where their unions are the same.',
  },
] satisfies Correction[];
