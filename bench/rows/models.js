// Writes, edits, saving and loading of one graph of classes. The peers that see no accessors get its plain form.

import { deepStrictEqual, notDeepStrictEqual } from 'node:assert';
import { merge } from 'es-toolkit';
import { get, set } from 'es-toolkit/compat';
import { deepEqual } from 'fast-equals';
import jsonPatch from 'fast-json-patch';
import {
  applyDiff,
  assign,
  atPath,
  checkpoint,
  diff,
  equal,
  patch,
  setAtPath,
  toJsonPatch,
  toPlain,
} from 'fusion-seq';
import { fromPlain } from 'fusion-seq/model';
import { rfdcClone } from '../fixtures/nested.js';
import { never } from '../harness/settings.js';
import { row } from '../harness/warm.js';

/**
 * `make(moved)` gives the graph in one of two states. `patches` lead to each other's state, `paths` are of leaves that
 * differ between the states, and `edit` changes the graph directly. `scattered` has ids in no order.
 */
export function rows({ Model, make, scattered, patches, paths, edit, hand, peers }) {
  const saved = (source) => toPlain(Model(source));
  const plain = (moved) => JSON.parse(JSON.stringify(saved(make(moved))));
  const [source, twin] = [make(false), make(false)];
  const [data, twinData] = [plain(false), plain(false)];
  const states = [plain(true), plain(false)];

  /** Each contestant has a target of its own, which the two inputs take there and back, so no write is idle. */
  const writes = (title, inputs, contestants, targets) => {
    notDeepStrictEqual(inputs[0], inputs[1]);
    const bound = Object.entries(contestants).map(([name, write]) => {
      const own = ['ours', 'hand'].includes(name);
      const target = own ? make(false) : plain(false);
      const state = own ? () => saved(target) : () => structuredClone(target);
      return [name, (input, index) => (write(target, input, index), state)];
    });
    return row(title, Object.fromEntries(bound), { inputs, targets, answer: (state) => state() });
  };
  const undone = (start) => {
    const target = make(false);
    return () => {
      const undo = start(target);
      edit(target);
      undo();
      return target;
    };
  };
  const loads = (title, input) =>
    row(
      title,
      { ours: (each) => fromPlain(Model, each), hand: hand.fromPlain, ...peers.fromPlain },
      { inputs: [input], targets: { peer: never ? 1.2 : 1.5 }, answer: (made) => [made, saved(made)] },
    );
  const changes = [diff(Model(source), Model(make(true))), diff(Model(make(true)), Model(source))];
  const operations = changes.map((each) => toJsonPatch(each));

  return [
    writes(
      '`assign` of a snapshot',
      states,
      { ours: (target, state) => assign(Model(target), state), hand: hand.assign },
      { hand: 8 },
    ),
    row(
      '`checkpoint`, an edit and the undo',
      { ours: undone((target) => checkpoint(Model(target))), hand: undone(hand.checkpoint) },
      { inputs: [0], targets: { hand: 12 }, answer: (target) => deepStrictEqual(saved(target), data) },
    ),
    row(
      '`toPlain`',
      {
        ours: (each) => toPlain(Model(each)),
        hand: hand.toPlain,
        rfdc: () => rfdcClone(data),
        ...peers.toPlain,
      },
      { inputs: [source], targets: never ? { peer: 1.4 } : { hand: 3 } },
    ),
    row(
      '`JSON.stringify`',
      { ours: (each) => JSON.stringify(Model(each)), hand: (each) => JSON.stringify(hand.toPlain(each)) },
      { inputs: [source], targets: { hand: 1.5 } },
    ),
    row(
      '`equal`',
      { ours: (each) => equal(Model(each), Model(twin)), 'fast-equals': () => deepEqual(data, twinData) },
      { inputs: [source], targets: { peer: 1 } },
    ),
    writes(
      '`patch`',
      patches,
      {
        ours: (target, each) => patch(Model(target), each),
        'es-toolkit': (target, each) => merge(target, each),
      },
      { peer: 3 },
    ),
    writes(
      `\`applyDiff\` of ${changes[0].length === 1 ? 'one change' : `${changes[0].length} changes`}`,
      changes,
      {
        ours: (target, each) => applyDiff(Model(target), each),
        'fast-json-patch': (target, _, index) => jsonPatch.applyPatch(target, operations[index]),
      },
      { peer: 1 },
    ),
    ...paths.flatMap((path) => [
      writes(
        `\`setAtPath\` of ${path}`,
        states.map((state) => get(state, path)),
        {
          ours: (target, value) => setAtPath(Model(target), path, value),
          'es-toolkit': (target, value) => set(target, path, value),
        },
        { peer: 1 },
      ),
      row(
        `\`atPath\` of ${path}`,
        { ours: (each) => atPath(Model(each), path), 'es-toolkit': () => get(data, path) },
        { inputs: [source], targets: { peer: 0.6 } },
      ),
    ]),
    loads('`fromPlain`', data),
    ...(scattered
      ? [loads('`fromPlain`, ids in no order', JSON.parse(JSON.stringify(saved(scattered))))]
      : []),
  ];
}
