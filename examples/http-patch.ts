// An HTTP PATCH. The operations are applied to a plain copy, zod checks the copy, and only then is it written back.

import jsonPatch from 'fast-json-patch';
import { adapt, assign, diff, nested, toJsonPatch, toPlain } from 'fusion-seq';
import { listOf, model } from 'fusion-seq/model';
import { Hono } from 'hono';
import { z } from 'zod';

class Task {
  isDone = false;
  constructor(
    readonly id: number,
    public text: string,
  ) {}
}
class Board {
  title = 'Launch';
  owner = 'ada';
  tasks = [new Task(1, 'write'), new Task(2, 'test')];
}

const Tasks = model(adapt<Task>()('id', 'text', 'isDone'), ({ id, text }) => new Task(id, text), {
  id: 'id',
});
// `owner` is not listed, so no operation can read or write it.
const Editable = adapt<Board>()('title', nested('tasks', listOf(Tasks)));

const Valid = z.strictObject({
  title: z.string().min(1),
  tasks: z
    .array(z.strictObject({ id: z.int(), text: z.string(), isDone: z.boolean() }))
    .refine((tasks) => new Set(tasks.map(({ id }) => id)).size === tasks.length),
});
const Operations = z.array(
  z.union([
    z.object({ op: z.literal(['add', 'replace', 'test']), path: z.string(), value: z.json() }),
    z.object({ op: z.literal(['move', 'copy']), path: z.string(), from: z.string() }),
    z.object({ op: z.literal('remove'), path: z.string() }),
  ]),
);

const board = new Board();

const app = new Hono().patch('/board', async (context) => {
  const operations = Operations.safeParse(await context.req.json().catch(() => undefined));
  if (!operations.success) return context.text('not a JSON Patch', 400);

  let patched: unknown;
  try {
    patched = jsonPatch.applyPatch(toPlain(Editable(board)), operations.data, true).newDocument;
  } catch {
    return context.text('the patch does not apply', 409);
  }
  const checked = Valid.safeParse(patched);
  if (!checked.success) return context.text(checked.error.issues[0].message, 422);

  assign(Editable(board), checked.data);
  return context.body(null, 204);
});

async function send(operations: object[]) {
  const response = await app.request('/board', {
    method: 'PATCH',
    headers: { 'Content-Type': 'application/json-patch+json' },
    body: JSON.stringify(operations),
  });
  console.log(response.status, await response.text());
}

// A client edits its copy, and sends what differs.
const fetched = toPlain(Editable(board));
const edited = toPlain(fetched);
edited.tasks[1].isDone = true;
const operations = toJsonPatch(diff(fetched, edited));
console.log(operations);
await send(operations);

// A task that moves is still the same object, since it has an id.
const [, test] = board.tasks;
await send([{ op: 'move', from: '/tasks/1', path: '/tasks/0' }]);
console.log(board.tasks[0] === test, test.isDone);

// A patch that is refused changes nothing.
const rename = { op: 'replace', path: '/title', value: 'Mine' };
await send([rename, { op: 'add', path: '/owner', value: 'eve' }]);
await send([rename, { op: 'test', path: '/tasks/0/id', value: 1 }]);
console.log(board.title, board.owner);

// Prints:
// [ { op: 'replace', path: '/tasks/1/isDone', value: true } ]
// 204
// 204
// true true
// 422 Unrecognized key: "owner"
// 409 the patch does not apply
// Launch ada
