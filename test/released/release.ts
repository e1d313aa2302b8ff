// The released commit's files, read from the history.

import { mkdtempSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { tarball } from '../package/install.js';
import { root, run, writeFiles } from '../package/tools.js';
import type { Correction } from './corrections.js';

const commit = 'ba7cda0';

/** Edits a file, and throws unless the old text is there exactly once. */
export function replaceOnce(folder: string, { file, was, now }: Pick<Correction, 'file' | 'was' | 'now'>) {
  const parts = readFileSync(join(folder, file), 'utf8').split(was);
  if (parts.length !== 2) throw new Error(`${file} has this ${parts.length - 1} times, not once:\n${was}`);
  writeFiles(folder, { [file]: parts.join(now) });
}

/** Writes out the release with these corrections, and gives its folder. */
export function checkOut(corrections: Correction[]) {
  const folder = mkdtempSync(join(dirname(tarball), 'release-'));
  run(root, 'git', 'archive', '--output', `${folder}.tar`, commit);
  run(folder, 'tar', '-xf', `${folder}.tar`);
  for (const correction of corrections) replaceOnce(folder, correction);
  return folder;
}
