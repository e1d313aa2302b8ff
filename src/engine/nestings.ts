// Making a nesting that the engine can write through.

import { Adapted } from '../protocol/views/adapted.js';
import { resolved } from '../protocol/views/nesting.js';
import type { Shape } from '../protocol/views/shape.js';
import { depthLimit, tooDeep } from '../protocol/walk/depth.js';
import { Memo } from '../protocol/walk/memo.js';
import type { Properties } from '../support/properties.js';
import { fieldsOf } from './access.js';
import { Whole } from './change.js';
import { writeInside } from './inside.js';
import { hasKeyIn } from './plain-forms.js';
import { type Take, taken, type Write, type WriteMember, type Writer } from './write.js';

/** Every nesting gets all of these, so that V8 sees one hidden class wherever it reads one. */
const blank = {
  kind: undefined,
  show: undefined,
  compared: undefined,
  shape: undefined,
  make: undefined,
  list: undefined,
  idIndex: undefined,
  comparesHeld: undefined,
  choose: undefined,
  chooseFor: undefined,
  cases: undefined,
  choiceTemplate: undefined,
  collection: undefined,
  item: undefined,
  first: undefined,
  take: undefined,
  member: undefined,
  write: undefined,
  serving: undefined,
  remember: undefined,
  isAsGiven: undefined,
  isWholeAt: undefined,
  renewer: undefined,
  load: undefined,
  find: undefined,
  link: undefined,
  recipe: undefined,
};

type Parts<Made> = Made extends unknown
  ? Omit<Made, 'member' | 'serving'> & { member?: WriteMember | undefined }
  : never;

/**
 * It adds what every `take` needs: `whole`, and the guard against cycles.
 * One that `isShallow` needs no guard, since it has no nested child, or hands the change on whole.
 */
export function newNesting<Made extends Writer>(
  parts: Parts<Made>,
  isShallow = parts.kind === 'choice',
): Made {
  const { take: read, member = writeInside } = parts;
  const take: Take = (write, change) => {
    if (change instanceof Whole)
      return (write.whole = new Whole(taken(write, nesting, change.value), change.strip));
    // So few levels cannot hold a cycle or many paths.
    const value = ++write.depth > 4 && !isShallow ? takenOnce(write, read, change) : read(write, change);
    write.depth--;
    return value;
  };
  const serving = (held: unknown): Writer => resolved(nesting, held);
  const nesting = Object.assign({ ...blank }, parts, { take, member, serving }) as unknown as Made;
  return nesting;
}

function takenOnce(write: Write, read: Take, change: object): unknown {
  const memo = (write.taken ??= new Memo());
  const object = change instanceof Adapted ? change.$source : change;
  const known = memo.find(object, read);
  // The memo itself stands for an object that is still being read.
  if (known === memo || write.depth > 2 * depthLimit) tooDeep(write);
  if (known) return known;
  memo.keep(object, read, memo);
  return memo.keep(object, read, read(write, change));
}

/** Reads the fields of a plain form that a shape lists. */
export function takenFields(write: Write, shape: Shape, plain: Properties): Properties {
  const copy = {};
  const fields = fieldsOf(shape);
  for (let index = 0; index < fields.length; index++) {
    const field = fields[index];
    const value = field.from(plain);
    if (typeof value === 'object') field.to(copy, taken(write, field.nesting, value));
    else if (value !== undefined || hasKeyIn(plain, field.key)) field.to(copy, value);
  }
  return copy;
}
