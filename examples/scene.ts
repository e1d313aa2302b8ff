// Undo, save and load for a three.js object. Its `position` and `scale` are read-only, and are written in place.

import { accessor, adapt, assign, diff, nested, patch, toPlain } from 'fusion-seq';
import { type Euler, Object3D, type Vector3 } from 'three';
import { z } from 'zod';

const Vec = adapt<Vector3>()('x', 'y', 'z');
const Angles = adapt<Euler>()('x', 'y', 'z', 'order');
const Node = adapt<Object3D>()(
  'name',
  'visible',
  nested('position', Vec),
  nested('rotation', Angles),
  nested('scale', Vec),
  accessor(
    'layers',
    (object) => object.layers.mask,
    (object, mask) => (object.layers.mask = mask),
  ),
);

// `patch` trusts its types, and JSON has none, so a schema checks a file before it is loaded.
const SavedVec = z.strictObject({ x: z.number(), y: z.number(), z: z.number() });
const SavedNode = z.strictObject({
  name: z.string(),
  visible: z.boolean(),
  position: SavedVec,
  rotation: SavedVec.extend({ order: z.enum(['XYZ', 'XZY', 'YXZ', 'YZX', 'ZXY', 'ZYX']) }),
  scale: SavedVec,
  layers: z.int(),
});

function load(json: string): Object3D {
  const object = new Object3D();
  patch(Node(object), SavedNode.parse(JSON.parse(json)));
  return object;
}

const lamp = new Object3D();
const { position } = lamp;
const checkpoint = toPlain(Node(lamp));

lamp.position.x = 5;
lamp.rotation.y = Math.PI;
for (const { path } of diff(checkpoint, Node(lamp))) console.log('moved', path.join('.'));
const file = JSON.stringify(Node(lamp));

assign(Node(lamp), checkpoint);
console.log('undone:', lamp.position.x, lamp.position === position);

// The setters run, so three.js keeps its quaternion in step.
const loaded = load(file);
console.log('loaded:', loaded.position.x, loaded.quaternion.y);

try {
  load(file.replace('"x":5', '"x":"5"'));
} catch (error) {
  if (!(error instanceof z.ZodError)) throw error;
  console.log('refused:', error.issues[0].path.join('.'));
}

// Prints:
// moved position.x
// moved rotation.y
// undone: 0 true
// loaded: 5 1
// refused: position.x
