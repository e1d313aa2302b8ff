// An undo and redo stack for a three.js scene. A checkpoint brings back the objects themselves, so a selection stays good.

import { accessor, adapt, checkpoint, nested } from 'fusion-seq';
import { lazy, listOf, model } from 'fusion-seq/model';
import { Object3D, type Vector3 } from 'three';

class History {
  #undos: (() => void)[] = [];
  #redos: (() => void)[] = [];
  constructor(private readonly mark: () => () => void) {}

  /** Makes an edit that can be undone. One that throws is undone at once. */
  edit(change: () => void) {
    const restore = this.mark();
    try {
      change();
    } catch (error) {
      restore();
      throw error;
    }
    this.#undos.push(restore);
    this.#redos = [];
  }
  undo() {
    this.#move(this.#undos, this.#redos);
  }
  redo() {
    this.#move(this.#redos, this.#undos);
  }
  #move(from: (() => void)[], to: (() => void)[]) {
    const restore = from.at(-1);
    if (!restore) return;
    const back = this.mark();
    restore();
    from.pop();
    to.push(back);
  }
}

// `add` links each child to its parent.
const children = accessor(
  'children',
  (node: Object3D) => node.children,
  (node: Object3D, all: Object3D[]) => {
    node.clear();
    for (const child of all) node.add(child);
  },
);
// A checkpoint builds nothing, so one model serves every class. It is a model so that `lazy` can close the circle.
const Nodes = model(
  adapt<Object3D>()(
    'name',
    nested('position', adapt<Vector3>()('x', 'y', 'z')),
    nested(children, listOf(lazy(() => Nodes))),
  ),
  () => new Object3D(),
);

const [room, desk, lamp] = ['room', 'desk', 'lamp'].map((name) => Object.assign(new Object3D(), { name }));
room.add(desk, lamp);

const history = new History(() => checkpoint(Nodes(room)));
const outline = (node: Object3D): string => `${node.name}(${node.children.map(outline).join(' ')})`;
const show = (step: string) => console.log(step, outline(room), 'lamp:', lamp.parent?.name, lamp.position.y);

history.edit(() => {
  desk.add(lamp);
  lamp.position.y = 1;
});
show('move  ');
history.edit(() => desk.removeFromParent());
show('delete');
history.undo();
show('undo  ');
history.undo();
show('undo  ');
history.redo();
show('redo  ');
console.log('the same objects:', room.children[0] === desk, desk.children[0] === lamp);

// Prints:
// move   room(desk(lamp())) lamp: desk 1
// delete room() lamp: desk 1
// undo   room(desk(lamp())) lamp: desk 1
// undo   room(desk() lamp()) lamp: room 0
// redo   room(desk(lamp())) lamp: desk 1
// the same objects: true true
