// An array of structs as a struct of arrays.

import { adaptAll, atKey, evolve, fromColumns, rowAt, setAtKey, toColumns } from 'fusion-seq';

interface Particle {
  name: string;
  mass: number;
}
const Particle = adaptAll<Particle>()('name', 'mass');

const plain = toColumns(Particle, [
  { name: 'dust', mass: 0.5 },
  { name: 'grit', mass: 2 },
]);
const columns = evolve(plain, { mass: (masses) => Float64Array.from(masses) });

// A row is a live view of one place in each column.
setAtKey(rowAt(columns, 1), 'mass', 3);

console.log(
  'total mass:',
  atKey(columns, 'mass').reduce((sum, mass) => sum + mass),
);
console.log(fromColumns(columns));

// Prints:
// total mass: 3.5
// [ { name: 'dust', mass: 0.5 }, { name: 'grit', mass: 3 } ]
