// Sorts and de-duplicates rows. An adapter says which fields count, and in what order.

import { adapt, equal, format, hash, orderBy } from 'fusion-seq';

interface Visit {
  page: string;
  day: Date;
  seconds: number;
}
const Identity = adapt<Visit>()('day', 'page');

const visits: Visit[] = [
  { page: '/b', day: new Date('2024-05-02'), seconds: 9 },
  { page: '/b', day: new Date('2024-05-01'), seconds: 30 },
  { page: '/a', day: new Date('2024-05-02'), seconds: 4 },
  { page: '/b', day: new Date('2024-05-02'), seconds: 12 },
];

// Different rows can share a hash, so each bucket is searched with `equal`.
const buckets = new Map<number, Visit[]>();
const distinct = visits.filter((visit) => {
  const code = hash(Identity(visit));
  const bucket = buckets.get(code) ?? [];
  if (bucket.some((seen) => equal(Identity(seen), Identity(visit)))) return false;
  buckets.set(code, [...bucket, visit]);
  return true;
});

distinct.sort(orderBy(Identity));
for (const visit of distinct) console.log(format(visit));

// Prints:
// (/b 2024-05-01T00:00:00.000Z 30)
// (/a 2024-05-02T00:00:00.000Z 4)
// (/b 2024-05-02T00:00:00.000Z 9)
