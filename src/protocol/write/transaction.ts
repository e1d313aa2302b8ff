// Writes that are all or nothing. A batch is planned first, which reads all that it needs, and then made.

import { detach, isWindow } from './snapshot.js';
import type { Batch, Step, View } from '../view.js';

export function newBatch(operation: string): Batch {
  return { operation, depth: 0, steps: [], path: [], over: planOver };
}

/** Plans one write. */
export function plan(batch: Batch, view: View, index: number, value: unknown): void {
  if (view.$forwards?.(index)) view.$set(index, value, batch.operation, batch);
  else batch.over(batch, view, index, value, view.$get(index));
}

/** Plans to replace `old`. If that is a window on what is about to change, both values are copied first. */
export function planOver(batch: Batch, view: View, index: number, value: unknown, old: unknown): void {
  if (isWindow(view, index, old)) {
    value = detach(batch.operation, old, value);
    old = detach(batch.operation, old, old);
  }
  batch.steps.push({ owner: view, place: index, value, old });
}

/** Plans a write if there is a batch, and else makes it. */
export function write(view: View, index: number, value: unknown, operation: string, batch?: Batch): void {
  if (batch) plan(batch, view, index, value);
  else view.$set(index, value, operation);
}

/** Lets `planner` add to the batch that is under way, or else to one of its own, which is then made. */
export function within(operation: string, batch: Batch | undefined, planner: (batch: Batch) => void): void {
  if (batch) return planner(batch);
  const own = newBatch(operation);
  planner(own);
  commit(own);
}

/** Makes the writes, or leaves everything as it was. */
export function commit({ operation, steps }: Batch): void {
  let done = 0;
  try {
    for (; done < steps.length; done++)
      steps[done].owner.$set(steps[done].place, steps[done].value, operation);
  } catch (error) {
    undo(steps.slice(0, done));
    throw error;
  }
}

/** Puts back the old values, last first. One that is refused does not stop the others. */
export function undo(steps: Step[]): void {
  for (const { owner, place, old } of steps.reverse()) {
    try {
      owner.$set(place, old, 'restore');
    } catch {
      // The error that started the rollback is the one to report.
    }
  }
}
