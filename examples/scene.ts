// Saves and loads a three.js scene of several classes, with parent pointers and shared materials.

import { accessor, adapt, nested } from 'fusion-seq';
import { codec, fromPlain, lazy, listOf, model, type Plain, reference, variants } from 'fusion-seq/model';
import {
  BoxGeometry,
  Color,
  type Euler,
  Group,
  Mesh,
  MeshBasicMaterial,
  type Object3D,
  PointLight,
  type Vector3,
} from 'three';
import { z } from 'zod';

const cube = new BoxGeometry();
type Box = Mesh<BoxGeometry, MeshBasicMaterial>;

const Hex = codec(
  (color: Color) => color.getHex(),
  (hex: number) => new Color(hex),
);
const Materials = model(adapt<MeshBasicMaterial>()('name'), () => new MeshBasicMaterial(), { id: 'name' });

// `position` and `rotation` are read-only, so they go through adapters, which write in place.
const Common = adapt<Object3D>()(
  'uuid',
  'name',
  nested('position', adapt<Vector3>()('x', 'y', 'z')),
  nested('rotation', adapt<Euler>()('x', 'y', 'z')),
);

// `add` links each child to its parent.
const children = accessor(
  'children',
  (group: Group) => group.children,
  (group: Group, all: Object3D[]) => {
    group.clear();
    for (const child of all) group.add(child);
  },
);

// three.js gives each class a tag, in `type`.
const Nodes = variants('type', {
  Group: model(
    adapt<Group>()('type', ...Common.members, nested(children, listOf(lazy(() => Nodes)))),
    () => new Group(),
    { id: 'uuid' },
  ),
  Mesh: model(
    adapt<Box>()('type', ...Common.members, nested('material', reference(Materials))),
    (): Box => new Mesh(cube),
    { id: 'uuid' },
  ),
  PointLight: model(
    adapt<PointLight>()('type', ...Common.members, nested('color', Hex)),
    () => new PointLight(),
    { id: 'uuid' },
  ),
});

// A file owns its materials, and each mesh points at one of them.
type File = { materials: MeshBasicMaterial[]; root: Object3D };
const Files = model(
  adapt<File>()(nested('materials', listOf(Materials)), nested('root', Nodes)),
  (fields) => fields,
);

// `fromPlain` trusts its data's types, and JSON has none, so a schema checks a file before it is loaded.
const Triple = z.object({ x: z.number(), y: z.number(), z: z.number() });
const Base = z.object({ uuid: z.string(), name: z.string(), position: Triple, rotation: Triple });
const Saved: z.ZodType<Plain<typeof Nodes>> = z.discriminatedUnion('type', [
  Base.extend({ type: z.literal('Group'), children: z.array(z.lazy(() => Saved)) }),
  Base.extend({ type: z.literal('Mesh'), material: z.string() }),
  Base.extend({ type: z.literal('PointLight'), color: z.int() }),
]);
const SavedFile = z.object({ materials: z.array(z.object({ name: z.string() })), root: Saved });
const load = (json: string) => fromPlain(Files, SavedFile.parse(JSON.parse(json)));

const named = <Node extends Object3D>(name: string, node: Node) => Object.assign(node, { name });
const oak = new MeshBasicMaterial({ name: 'oak' });
const desk = named('desk', new Group()).add(
  named('top', new Mesh(cube, oak)),
  named('lamp', new PointLight('orange')),
);
desk.position.x = 5;
desk.rotation.y = Math.PI;
const file = JSON.stringify(Files({ materials: [oak], root: named('room', new Group()).add(desk) }));

const { materials, root: room } = load(file);
room.traverse((node) => {
  console.log(node.constructor.name, node.name, 'in', node.parent?.name);
  if (node instanceof Mesh) console.log('  shares its material:', node.material === materials[0]);
  if (node instanceof PointLight) console.log('  color:', node.color.getHexString());
});

// The setters run, so three.js keeps its quaternion in step.
console.log(room.children[0].position.x, room.children[0].quaternion.y);

try {
  load(file.replace('"material":"oak"', '"material":"teak"'));
} catch (error) {
  console.log(String(error));
}

// Prints:
// Group room in undefined
// Group desk in room
// Mesh top in desk
//   shares its material: true
// PointLight lamp in desk
//   color: ffa500
// 5 1
// TypeError: fromPlain: 'root.children.0.children.0.material' points at the id 'teak', which no entity has in what is loaded or written
