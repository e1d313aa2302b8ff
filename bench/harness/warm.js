import { contest } from './harness.js';
import { taken } from '../fixtures/subjects.js';

/**
 * Runs every contestant that the module's `rows(kit)` gives on each warming kit, and gives the rows for the timed
 * kit. All rows are warmed whatever `ONLY` says, so that a row has the same past alone as in a full run. `file` is
 * the module's path from this folder.
 *
 * The warming goes through a second copy of the module. So the libraries have seen many shapes and callbacks,
 * while each timed call site sees one, as in an application.
 */
export async function warmed(file, { timed, warming }) {
  const copy = await import(`${file}?warming`);
  const rows = warming.flatMap((kit) => copy.rows(kit).map((row) => ({ inputs: kit.inputs, ...row })));
  for (let round = 0; round < 100; round++) {
    for (const { inputs, contestants } of rows)
      for (const run of Object.values(contestants)) inputs.forEach((input, index) => run(input, index));
  }
  taken();
  return (await import(file)).rows(timed).map((row) => ({ inputs: timed.inputs, ...row }));
}

export async function contestAll(prefix, rows) {
  for (const { title, inputs, contestants, targets, answer } of rows)
    await contest(prefix + title, inputs, contestants, targets, answer);
}

/** A row of `rows(kit)`. Its default target is twice the fastest peer. */
export const row = (title, contestants, { targets = { peer: 2 }, ...rest } = {}) => ({
  title,
  contestants,
  targets,
  ...rest,
});
