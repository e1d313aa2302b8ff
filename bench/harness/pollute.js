import * as effectRecord from 'effect/Record';
import * as toolkit from 'es-toolkit';
import * as toolkitCompat from 'es-toolkit/compat';
import * as fusion from 'fusion-seq';
import * as remeda from 'remeda';
import * as rivals from '../rivals/rivals.js';
import { newShaped, otherCallbacks, taken } from '../fixtures/subjects.js';

const peersWithCallback = [
  remeda.forEachObj,
  remeda.mapValues,
  toolkit.mapValues,
  toolkitCompat.forOwn,
  effectRecord.map,
];

/** Puts 20 other shapes and several other callbacks through every contestant, as an application would have. */
export function pollute() {
  for (let shape = 100; shape < 120; shape++) {
    const [row, twin] = [newShaped(shape, 3 + (shape % 7), 1), newShaped(shape, 3 + (shape % 7), 1)];
    const [first] = Object.keys(row);
    const Adapter = fusion.adapt()(...Object.keys(row));
    const others = [
      rivals.forEachPeers,
      rivals.transformPeers,
      rivals.foldLoops,
      rivals.toTupleLoops,
      rivals.hashLoops,
      rivals.equalPeers([twin]),
      rivals.compareLoops([twin]),
      rivals.assignLoops([twin]),
    ].flatMap(Object.values);
    for (let round = 0; round < 2000; round++) {
      const fn = otherCallbacks[round % otherCallbacks.length];
      for (const sequence of [Adapter(row), row, Object.values(row)]) {
        fusion.forEach(sequence, fn);
        fusion.transform(sequence, fn);
        fusion.fold(sequence, 0, fn);
        fusion.hash(sequence);
      }
      fusion.toObject(fusion.transform(Adapter(row), fn));
      fusion.toTuple(Adapter(row));
      fusion.at(Adapter(row), 1);
      fusion.atKey(Adapter(row), first);
      fusion.equal(Adapter(row), Adapter(twin));
      fusion.compare(Adapter(row), Adapter(twin));
      fusion.assign(Adapter(row), Adapter(twin));
      for (const run of peersWithCallback) run(row, fn);
      for (const run of others) run(row, 0);
    }
  }
  taken();
}
