import { execFileSync } from 'node:child_process';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { chromium } from 'playwright-core';
import { afterAll, expect, test } from 'vitest';
import { sourceAliases } from '../../scripts/entry-points.js';

const [bundle] = buildSync({
  entryPoints: [join(import.meta.dirname, 'page.js')],
  bundle: true,
  minify: true,
  format: 'esm',
  write: false,
  alias: sourceAliases,
}).outputFiles;

const server = createServer(({ url = '' }, response) => {
  if (url === '/page.js') return response.setHeader('Content-Type', 'text/javascript').end(bundle.text);
  if (url.startsWith('/strict')) response.setHeader('Content-Security-Policy', "script-src 'self'");
  response.setHeader('Content-Type', 'text/html').end('<script type="module" src="/page.js"></script>');
});
await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));

const executablePath =
  process.env.CHROMIUM ?? execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim();
const browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
afterAll(async () => {
  await browser.close();
  server.close();
});

test.each([
  ['open', 'auto', []],
  ['strict', 'auto', ['eval']],
  ['strict', 'never', []],
])(
  "on the %s page, '%s' gives the right results and the violations %j",
  async (policy, codegen, violations) => {
    const page = await browser.newPage();
    await page.goto(
      `http://127.0.0.1:${(server.address() as AddressInfo).port}/${policy}?codegen=${codegen}`,
    );
    expect(await page.evaluate('outcome')).toEqual({
      results: [-1, true, true, '(9 2)', { point: { id: 1999, at: [0.5, 2] }, words: 'größe' }, 1999],
      violations,
    });
  },
);
