// The PNG recipe against a real encoder and decoder: those of Chromium.

import { execFileSync } from 'node:child_process';
import { decode, encode } from 'fusion-seq/binary';
import { chromium } from 'playwright-core';
import { afterAll, expect, test, vi } from 'vitest';

vi.spyOn(console, 'log').mockImplementation(() => {});
const { file: ownPng, Png, rowsOf } = await import('../../examples/png.js');

const executablePath =
  process.env.CHROMIUM ?? execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim();
const browser = await chromium.launch({ executablePath, args: ['--disable-gpu'] });
afterAll(() => browser.close());
const page = await browser.newPage();

test('a file from a canvas, whose pixels take several chunks', async () => {
  const side = 128;
  const url = await page.evaluate((side) => {
    const canvas = Object.assign(document.createElement('canvas'), { width: side, height: side });
    // Noise does not compress, so it overflows the encoder's buffer for one chunk.
    const noise = crypto.getRandomValues(new Uint8ClampedArray(4 * side * side));
    canvas.getContext('2d')?.putImageData(new ImageData(noise, side), 0, 0);
    return canvas.toDataURL('image/png');
  }, side);
  const file = Buffer.from(url.split(',')[1], 'base64');

  const image = decode(Png, file);
  expect(image.chunks[0]).toMatchObject({ width: side, height: side, depth: 8, colour: 6 });
  expect(image.chunks.filter(({ type }) => type === 'IDAT').length).toBeGreaterThan(1);
  expect(rowsOf(image)).toHaveLength(side * (1 + 4 * side));
  expect(file.equals(encode(Png, image))).toBe(true);
});

test('Chromium reads the pixels that the recipe writes', async () => {
  const greys = await page.evaluate(async (bytes) => {
    const context = new OffscreenCanvas(2, 2).getContext('2d') as OffscreenCanvasRenderingContext2D;
    context.drawImage(await createImageBitmap(new Blob([Uint8Array.from(bytes)])), 0, 0);
    return [...context.getImageData(0, 0, 2, 2).data].filter((_, index) => index % 4 === 0);
  }, Array.from(ownPng));
  expect(greys).toEqual([0, 255, 255, 0]);
});
