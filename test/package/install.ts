import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { inject } from 'vitest';
import { root, run, writeFiles } from './tools.js';

export const tarball = inject('tarball');

/** Makes a user's project with the package installed, from the tarball or else from `url`, and gives its folder. */
export function install(type: 'module' | 'commonjs', url?: string) {
  const project = mkdtempSync(join(dirname(tarball), 'project-'));
  writeFiles(project, { 'package.json': JSON.stringify({ private: true, type }) });
  if (url) run(project, 'npm', 'install', '--no-audit', '--no-fund', url);
  else cpSync(join(inject('installed'), 'node_modules'), join(project, 'node_modules'), { recursive: true });
  return project;
}

/** Lets a project import those of our development dependencies that it does not have. */
export function lendLibraries(project: string) {
  const { devDependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  for (const name of Object.keys(devDependencies)) {
    const link = join(project, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    if (!existsSync(link)) symlinkSync(join(root, 'node_modules', name), link, 'junction');
  }
}
