// Packs and installs the package once, in a folder outside the checkout that lasts for the whole run.

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { root, run, writeFiles } from './tools.js';

declare module 'vitest' {
  interface ProvidedContext {
    tarball: string;
    /** A project into which npm has installed the tarball. */
    installed: string;
  }
}

export default function pack({ vitest }: TestProject) {
  // Every project sees what the root provides, so only the first has anything to do.
  const shared = vitest.getRootProject();
  if (shared.getProvidedContext().tarball) return;

  const folder = mkdtempSync(join(tmpdir(), 'fusion-seq-'));
  const printed = run(root, 'npm', 'pack', '--silent', '--pack-destination', folder);
  const tarball = join(folder, printed.split('\n').at(-1) as string);
  const installed = join(folder, 'installed');
  writeFiles(installed, { 'package.json': '{ "private": true }' });
  run(installed, 'npm', 'install', '--no-audit', '--no-fund', tarball);
  shared.provide('tarball', tarball);
  shared.provide('installed', installed);
  return () => rmSync(folder, { recursive: true });
}
