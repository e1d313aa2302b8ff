// Runs in the browser, often enough for 'auto' to want to generate code.

import { adapt, assign, compare, configure, equal, format, hash, toObject, transform } from 'fusion-seq';
import { array, decode, encode, f64, layout, overlay, text, u16 } from 'fusion-seq/binary';

const violations = [];
globalThis.addEventListener('securitypolicyviolation', ({ blockedURI }) => violations.push(blockedURI));
configure({ codegen: new URLSearchParams(globalThis.location.search).get('codegen') });

const Address = adapt()('hostname', 'pathname');
const Point = layout([
  ['id', u16],
  ['at', array(f64, 2)],
]);
const Note = layout([
  ['point', Point],
  ['words', text],
]);

let results;
for (let round = 0; round < 2000; round++) {
  const [one, two] = [new URL('https://a.example/1'), new URL('https://b.example/2')].map(Address);
  const order = compare(one, two);
  assign(one, two);
  const bytes = encode(Note, { point: { id: round, at: [0.5, 2] }, words: 'größe' });
  results = [
    order,
    equal(one, two),
    hash(one) === hash(toObject(two)),
    format(transform(one, (part) => part.length)),
    decode(Note, bytes),
    overlay(Point, bytes).id,
  ];
}

// Violations are reported in later tasks.
globalThis.outcome = new Promise((resolve) => setTimeout(() => resolve({ results, violations }), 500));
