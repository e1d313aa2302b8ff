// The files of each release, read from the history.

import { mkdtempSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { tarball } from '../package/install.js';
import { root, run, writeFiles } from '../package/tools.js';

/** The released commits, oldest first. */
export const releases = ['ba7cda0', '2235e39'] as const;
export type Release = (typeof releases)[number];

/** A released assertion that no longer holds as it was written. Anything else in a release must still pass. */
export interface Correction {
  /** The releases that have this assertion. */
  releases: Release[];
  /** A path in those commits, such as `type-tests/callbacks.test-d.ts`. */
  file: string;
  /** Text that occurs exactly once in that file. */
  was: string;
  now: string;
  reason: string;
  /** Set if `now` holds only with the self-substituting type variable. Without the variable, `was` must hold. */
  needsVariable?: true;
}

/** The default export of every file in `corrections`, in the order of the files' names. */
export const corrections = Object.values(
  import.meta.glob<Correction[]>('./corrections/*.ts', { eager: true, import: 'default' }),
).flat();

/** Edits a file, and throws unless the old text is there exactly once. */
export function replaceOnce(folder: string, { file, was, now }: Pick<Correction, 'file' | 'was' | 'now'>) {
  const parts = readFileSync(join(folder, file), 'utf8').split(was);
  if (parts.length !== 2) throw new Error(`${file} has this ${parts.length - 1} times, not once:\n${was}`);
  writeFiles(folder, { [file]: parts.join(now) });
}

/** Writes out a release, with those of the given corrections that name it, and gives its folder. */
export function checkOut(given: Correction[], release: Release = releases[0]) {
  const folder = mkdtempSync(join(dirname(tarball), 'release-'));
  run(root, 'git', 'archive', '--output', `${folder}.tar`, release);
  run(folder, 'tar', '-xf', `${folder}.tar`);
  for (const correction of given) if (correction.releases.includes(release)) replaceOnce(folder, correction);
  return folder;
}
