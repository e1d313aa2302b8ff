// A nested record: eight fields, of which three are records and one of those holds another. 16 values in all.

import rfdc from 'rfdc';
import { batch } from './harness.js';

/** Made once, so that the function that is timed is the one that was warmed. */
export const rfdcClone = rfdc();

/** An object literal's hidden classes, with keys that start with `prefix`. `moved` changes two of the values. */
function newNested(prefix, index, moved = false) {
  const node = {
    id: index,
    name: `node${index}`,
    visible: true,
    position: { x: index + 0.5, y: moved ? 2.5 : 1.5, z: -0.5 },
    scale: { x: 1.5, y: 1.5, z: 2.5 },
    material: { color: 'red', opacity: moved ? 0.75 : 0.5, side: 2, map: { url: 'a.png', repeat: 4 } },
    layer: 3,
    tag: 'mesh',
  };
  return prefixed(prefix, node);
}

const prefixed = (prefix, value) => JSON.parse(JSON.stringify(value).replace(/"(\w+)":/g, `"${prefix}$1":`));

function kitOf(prefix, length) {
  const list = (make) => Array.from({ length }, (_, index) => make(index));
  return {
    inputs: list((index) => newNested(prefix, index)),
    twins: list((index) => newNested(prefix, index)),
    moved: list((index) => newNested(prefix, index, true)),
    targets: list(() => newNested(prefix, 0)),
    changes: list((index) =>
      prefixed(prefix, { name: `new${index}`, position: { y: 9.5 }, material: { map: { repeat: index } } }),
    ),
    undo: (target) => {
      const written = structuredClone(target);
      Object.assign(target, newNested(prefix, 0));
      return written;
    },
    // Three columns, with ties in the first two, in an order that is scrambled and the same in every run.
    table: Array.from({ length: length === batch ? 200 : 6 }, (_, at) =>
      prefixed(prefix, {
        team: `team${(at * 7) % 5}`,
        score: (at * 37) % 23,
        id: (at * 73) % 200,
        active: true,
      }),
    ),
  };
}

export const nestedKits = () => ({
  timed: kitOf('', batch),
  warming: Array.from({ length: 12 }, (_, shape) => kitOf(`s${shape}`, 2)),
});
