// Packs the package once, into a folder outside the checkout that lasts for the whole run.

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { root, run } from './tools.js';

declare module 'vitest' {
  interface ProvidedContext {
    tarball: string;
  }
}

export default function pack(project: TestProject) {
  const folder = mkdtempSync(join(tmpdir(), 'fusion-seq-'));
  const printed = run(root, 'npm', 'pack', '--silent', '--pack-destination', folder);
  project.provide('tarball', join(folder, printed.split('\n').at(-1) as string));
  return () => rmSync(folder, { recursive: true });
}
