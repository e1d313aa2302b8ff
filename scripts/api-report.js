// Compares the public API of each entry point with its report in `api`, or with `--update` rewrites the reports.

import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { entryPoints, root } from './entry-points.js';

const update = process.argv.includes('--update');
const silent = { logLevel: 'none' };

const scratch = join(root, '.cache/api');
const reportOf = (specifier) => `${specifier.replaceAll('/', '-')}.api.md`;

const configFor = ({ specifier, types }) =>
  ExtractorConfig.prepare({
    packageJsonFullPath: join(root, 'package.json'),
    configObject: {
      projectFolder: root,
      mainEntryPointFilePath: join(root, types),
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: { strict: true, target: 'es2022', lib: ['es2022'], module: 'nodenext', types: [] },
          files: [join(root, types)],
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: reportOf(specifier),
        reportFolder: scratch,
        reportTempFolder: scratch,
      },
      messages: {
        compilerMessageReporting: { default: { logLevel: 'error' } },
        extractorMessageReporting: {
          default: { logLevel: 'error' },
          // Helper types stay unexported on purpose, and everything that is exported is public.
          'ae-forgotten-export': silent,
          'ae-missing-release-tag': silent,
          // Doc comments are written for TypeDoc, and `npm run docs` checks them.
          'ae-undocumented': silent,
          'ae-unresolved-link': silent,
        },
        tsdocMessageReporting: { default: silent },
      },
    },
  });

mkdirSync(scratch, { recursive: true });
for (const entry of entryPoints) {
  const { succeeded } = Extractor.invoke(configFor(entry), {
    localBuild: true,
    messageCallback: (message) => (message.handled = message.logLevel !== 'error'),
  });
  if (!succeeded) process.exit(1);

  const [fresh, checkedIn] = [scratch, join(root, 'api')].map((folder) =>
    join(folder, reportOf(entry.specifier)),
  );
  // Whether a member has a comment is no part of the API.
  writeFileSync(
    fresh,
    readFileSync(fresh, 'utf8').replace(/^ *\/\/ \((undocumented|No @packageDocumentation.*)\)\n+/gm, ''),
  );

  if (update) copyFileSync(fresh, checkedIn);
  else if (
    spawnSync('git', ['--no-pager', 'diff', '--no-index', checkedIn, fresh], { stdio: 'inherit' }).status !==
    0
  ) {
    console.error(`The API of ${entry.specifier} has changed. If that is meant, run \`npm run api:update\`.`);
    process.exitCode = 1;
  }
}
