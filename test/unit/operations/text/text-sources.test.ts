import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { failure, issuesOf } from '../../../kit/fields.js';
import { js } from '../../../kit/kinds.js';

/** A form as a browser posts it, with one part for each file. */
function posted(...files: [name: string, content: string][]) {
  const parts = files.map(
    ([name, content]) =>
      `--edge\r\nContent-Disposition: form-data; name="photo"; filename="${name}"\r\nContent-Type: application/octet-stream\r\n\r\n${content}\r\n`,
  );
  const headers = { 'content-type': 'multipart/form-data; boundary=edge' };
  return new Response(`${parts.join('')}--edge--\r\n`, { headers }).formData();
}

test('a file input with no file chosen is missing', async () => {
  const built = new FormData();
  built.set('photo', new File([], ''));
  for (const form of [await posted(['', '']), built, Object.fromEntries(built)]) {
    expect(js.readFields(form, { photo: z.file().optional() })).toEqual({ photo: undefined });
    expect(js.readFields(form, { photo: z.file() }, { photo: null })).toEqual({ photo: null });
    expect(js.readFields(form, { photo: js.repeated(z.file()) })).toEqual({ photo: [] });
    expect(issuesOf(form, { photo: String })).toEqual(['photo: is missing']);
  }
});

test('a chosen file reaches the schema, even if it is empty', async () => {
  expect(js.readFields(await posted(['a.txt', '']), { photo: z.file() }).photo.name).toBe('a.txt');
  const two = await posted(['a.txt', 'a'], ['b.txt', 'b']);
  const name = z.file().transform((file) => file.name);
  expect(js.readFields(two, { photo: js.repeated(name) })).toEqual({ photo: ['a.txt', 'b.txt'] });
  expect(issuesOf(two, { photo: name })).toEqual([expect.stringContaining('repeated()')]);
});

test('Headers has one text for a name, but for set-cookie', () => {
  const headers = new Headers([
    ['accept', 'a'],
    ['accept', 'b'],
    ['set-cookie', 'a=1, 2'],
    ['set-cookie', 'b=3'],
  ]);
  const all = js.repeated(String);
  expect(js.readFields(headers, { accept: String })).toEqual({ accept: 'a, b' });
  expect(js.readFields(headers, { accept: all, 'Set-Cookie': all })).toEqual({
    accept: ['a, b'],
    'Set-Cookie': ['a=1, 2', 'b=3'],
  });
});

test('a getAll that takes no key is not asked', () => {
  const store = { get: () => '1', getAll: () => ['1', '2'] };
  expect(js.readFields(store, { a: Number })).toEqual({ a: 1 });
});

const manyReaders = Object.fromEntries(Array.from({ length: 5000 }, (_, index) => [`k${index}`, Number]));

test('a long text in place of a group is not searched for keys', () => {
  const { issues } = failure({ group: 'x'.repeat(50_000_000) }, { group: manyReaders });
  expect(issues[0]).toEqual({ path: ['group'], message: 'expected a group of texts' });
});

test('the keys are listed once, however many texts are missing', () => {
  const texts = new Map([['K7 ', '1']]);
  const keys = vi.spyOn(texts, 'keys');
  const { issues } = failure(texts, manyReaders);
  expect(keys).toHaveBeenCalledOnce();
  expect(issues[6].message).toBe('is missing');
  expect(issues[7].message).toMatch(/letter case/);
});

test('getAll is asked whatever its length, which is 0 on Cloudflare Workers', () => {
  const query = new URLSearchParams('a=1&a=2');
  const texts = {
    get: (key: string) => query.get(key),
    getAll: (...keys: [string]) => query.getAll(...keys),
  };
  expect(js.readFields(texts, { a: js.repeated(Number) })).toEqual({ a: [1, 2] });
  expect(issuesOf(texts, { a: Number })).toEqual([expect.stringContaining('repeated()')]);
});

test('a file input with no file chosen is missing in a list too', () => {
  const [none, chosen] = [new File([], ''), new File([], 'a.txt')];
  for (const photos of [js.repeated(z.file()), z.array(z.file())]) {
    expect(js.readFields({ photos: [none, chosen, none] }, { photos }).photos).toEqual([chosen]);
    expect(js.readFields({ photos: [none] }, { photos }, { photos: null })).toEqual({ photos: null });
  }
  expect(js.readFields({ name: [none, 'a'] }, { name: String })).toEqual({ name: 'a' });
  expect(issuesOf({ name: [none] }, { name: String })).toEqual(['name: is missing']);
});

test('a getAll that throws for a key has no list for it', () => {
  const getAll = (key: string) => (key === 'set-cookie' ? ['a', 'b'] : expect.unreachable());
  expect(js.readFields({ get: () => '1', getAll }, { n: Number, 'set-cookie': js.repeated(String) })).toEqual(
    { n: 1, 'set-cookie': ['a', 'b'] },
  );
});
