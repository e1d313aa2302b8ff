// One generic function over four very different things: a URL, a Date, a tuple and a record.

import {
  accessor,
  adapt,
  assign,
  atKey,
  equal,
  forEach,
  format,
  type Sequence,
  transform,
  zipWith,
} from 'fusion-seq';

/** Writes `next` over `current`, and gives what each field held before and whether it changed. */
function revise<Seq extends Sequence>(title: string, current: Seq, next: Seq) {
  const history = zipWith(current, next, (before, after) => ({ before, changed: !equal([before], [after]) }));
  assign(current, next);
  console.log(`${title} is now ${format(current)}`);
  forEach(
    transform(current, (value) => typeof value),
    (type, key) => console.log(`  ${String(key)}: ${String(type)}`),
  );
  return history;
}

// Native accessors.
const Address = adapt<URL>()('hostname', 'pathname');
const url = new URL('https://example.com/old?page=1');
const moved = revise('URL', Address(url), Address(new URL('https://example.com/new')));
console.log(`  was ${atKey(moved, 'pathname').before.toUpperCase()}, is ${url.href}`);

// Getter and setter methods.
const Month = adapt<Date>()(accessor('year', 'getFullYear', 'setFullYear'), accessor('month'));
const date = new Date(1999, 0, 15);
const postponed = revise('Date', Month(date), Month(new Date(2030, 5, 1)));
console.log(`  was ${atKey(postponed, 'year').before.toFixed()}, is ${date.toDateString()}`);

// Tuples and records need no adapter.
const [count, label] = revise('Tuple', [1, 'one'], [2, 'one']);
console.log(`  was ${count.before.toFixed(1)} and ${label.before.toUpperCase()}`);

const { name, admin } = revise('Record', { name: 'Ada', admin: false }, { name: 'Ada', admin: true });
console.log(`  name changed: ${name.changed}, admin changed: ${admin.changed}`);

// Prints:
// URL is now (example.com /new)
//   hostname: string
//   pathname: string
//   was /OLD, is https://example.com/new?page=1
// Date is now (2030 5)
//   year: number
//   month: number
//   was 1999, is Sat Jun 15 2030
// Tuple is now (2 one)
//   0: number
//   1: string
//   was 1.0 and ONE
// Record is now (Ada true)
//   name: string
//   admin: boolean
//   name changed: false, admin changed: true
