import { enableMapSet, produce } from 'immer';
import { describe, expect, test } from 'vitest';
import { expectError, expectRefusal, js } from '../../kit/kinds.js';
import { areSame, Cash, jm } from '../../kit/shop.js';
import { People, person, recordModel, verbs } from '../../kit/writes.js';

const Tags = recordModel(js.nested('tags', jm.setOf()));
const tagged = (...tags: unknown[]) => ({ tags: new Set(tags) });

describe.each(verbs)('%s', (_, write) => {
  test('fills the same Set, in the order of the data', () => {
    const post = tagged('a', 'b', 'c');
    const { tags } = post;
    write(Tags(post), 'tags', ['c', 'd', 'a']);
    expect([post.tags === tags, [...tags]]).toEqual([true, ['c', 'd', 'a']]);
  });

  test('finds an entity by its id, and a value by its content', () => {
    const Team = recordModel(js.nested('staff', jm.setOf(People)), js.nested('fees', jm.setOf(Cash)));
    const team = jm.fromPlain(Team, {
      staff: [person(1), person(2)],
      fees: [{ cents: '1' }, { cents: '2' }],
    });
    const [[ada, bob], [, fee]] = [team.staff, team.fees];
    write(Team(team), 'staff', [person(2, null, 30), person(1)]);
    write(Team(team), 'fees', [{ cents: '2' }]);
    expect([areSame([...team.staff, ...team.fees], [bob, ada, fee]), bob.age]).toEqual([true, 30]);
    expectRefusal(TypeError, ['staff', 1], /id|two/, () =>
      write(Team(team), 'staff', [person(3), person(3)]),
    );
  });

  test('gives a setter a copy, and leaves the old Set', () => {
    const [tags, given] = [new Set(['a']), [] as unknown[]];
    const member = js.accessor(
      'tags',
      () => tags,
      (_: unknown, next: unknown) => given.push(next),
    );
    write(js.structOf({}, js.nested(member, jm.setOf())), 'tags', ['b']);
    expect([tags, given]).toEqual([new Set(['a']), [new Set(['b'])]]);
  });

  test('holds an item once, though it comes twice', () => {
    const post = tagged('a', 'b');
    write(Tags(post), 'tags', ['b', 'b']);
    expect([...post.tags]).toEqual(['b']);
  });

  test('refuses data that is no array', () => {
    for (const plain of ['ab', { 0: 'a' }])
      expectRefusal(TypeError, ['tags'], /array/, () => write(Tags(tagged()), 'tags', plain));
  });
});

test('the order counts', () => {
  const [one, other] = [Tags(tagged(1, 2)), Tags(tagged(2, 1))];
  expect([js.equal(one, other), js.diff(one, other).length]).toEqual([false, 2]);
});

test('JSON data is copied on its way in and out, and an undo restores it in place', () => {
  const item = { sizes: [1] };
  const post = jm.fromPlain(Tags, { tags: [item] });
  const [held] = post.tags;
  const [saved, undo] = [js.toPlain(Tags(post)), js.checkpoint(Tags(post))];
  held.sizes.push(2);
  expect([item, saved]).toEqual([{ sizes: [1] }, { tags: [{ sizes: [1] }] }]);
  undo();
  expect([post.tags.has(held), held]).toEqual([true, item]);
});

test('a load fills a Set that has no setter, and refuses a copy of one', () => {
  const load = (get: () => unknown) =>
    jm.fromPlain(recordModel(js.nested(js.accessor('tags', get), jm.setOf())), { tags: ['b'] });
  const tags = new Set(['a']);
  expectRefusal(TypeError, ['tags'], /read-only/, () => load(() => new Set(tags)));
  load(() => tags);
  expect([...tags]).toEqual(['b']);
});

test('a load does not write into a default that objects share', () => {
  const tags = new Set();
  const Posts = jm.model(js.adapt()(...Tags.members), () => ({ tags }));
  const [empty, full] = [[], ['a']].map((plain) => jm.fromPlain(Posts, { tags: plain }));
  expect([empty.tags === tags, [...full.tags], tags.size]).toEqual([false, ['a'], 0]);
});

test('a subclass that refuses an item is left as it was', () => {
  class Short extends Set<string> {
    override add(tag: string) {
      if (tag.length > 1) throw new SyntaxError('too long');
      return super.add(tag);
    }
  }
  const post = { tags: new Short(['a', 'b']) };
  expect(() => js.assign(Tags(post), { tags: ['b', 'long'] })).toThrow(SyntaxError);
  expect([...post.tags]).toEqual(['a', 'b']);
});

test('an immer draft changes only if the data differs', () => {
  enableMapSet();
  const post = tagged({ n: 1 }, 2);
  const written = (tags: unknown[]) => produce(post, (draft) => js.assign(Tags(draft), { tags }));
  expect(written([{ n: 1 }, 2])).toBe(post);
  expect([[...written([2, 3]).tags], [...post.tags]]).toEqual([
    [2, 3],
    [{ n: 1 }, 2],
  ]);
});

test('a member of another class is refused, and so is a child that is undefined', () => {
  expectError(TypeError, /Set/, () => js.toPlain(Tags({ tags: ['a'] })));
  expectError(TypeError, /undefined/, () => jm.setOf(undefined));
});
