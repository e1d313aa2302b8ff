import * as effectRecord from 'effect/Record';
import * as toolkit from 'es-toolkit';
import * as toolkitCompat from 'es-toolkit/compat';
import { deepEqual } from 'fast-equals';
import jsonPatch from 'fast-json-patch';
import * as fusion from 'fusion-seq';
import { fromPlain } from 'fusion-seq/model';
import { produce } from 'immer';
import { create } from 'mutative';
import * as remeda from 'remeda';
import * as rivals from '../rivals/rivals.js';
import { rfdcClone } from '../fixtures/nested.js';
import { otherModels } from '../fixtures/other-models.js';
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

/** The same for the deep operations, with twelve other models and their plain forms. */
export function polluteDeep() {
  for (const { Other, plain } of otherModels()) {
    const states = [plain(2), plain(1)];
    const [target, twin, data] = [fromPlain(Other, plain(1)), fromPlain(Other, plain(1)), plain(1)];
    const changes = fusion.diff(Other(target), Other(fromPlain(Other, states[0])));
    const [back, operations] = [fusion.invertDiff(changes), fusion.toJsonPatch(changes)];
    const { path: keys, before, after } = changes.at(-1);
    const path = keys.join('.');
    for (let round = 0; round < 300; round++) {
      const undo = fusion.checkpoint(Other(target));
      fusion.applyDiff(Other(target), changes);
      fusion.applyDiff(Other(target), back);
      for (const value of [after, before]) fusion.setAtPath(Other(target), path, value);
      for (const state of states) fusion.patch(Other(target), state);
      fusion.assign(Other(target), states[0]);
      undo();
      fusion.atPath(Other(target), path);
      fusion.equal(Other(target), Other(twin));
      fromPlain(Other, fusion.toPlain(Other(target)));
      JSON.stringify(Other(target));
      fusion.patched(states[0], states[1]);
      jsonPatch.applyPatch(data, operations);
      toolkitCompat.set(data, path, toolkitCompat.get(states[1], path));
      toolkit.merge(data, states[1]);
      deepEqual(rfdcClone(data), states[1]);
      for (const draft of [produce, create])
        draft(states[0], (state) => void (state[keys[0]][keys[1]][keys[2]] = before));
    }
  }
}
