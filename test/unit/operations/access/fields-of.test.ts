import * as mobx from 'mobx';
import { expect, test } from 'vitest';
import { expectError, expectRefusal, js } from '../../../kit/kinds.js';
import { jm } from '../../../kit/shop.js';

class Track {
  title = 'a';
  added = new Date(0);
  #seconds = 30;
  readonly #cue = { x: 0 };
  getSeconds() {
    return this.#seconds;
  }
  setSeconds(seconds: number) {
    this.#seconds = seconds;
    if (seconds < 0) throw new SyntaxError('negative');
  }
  get isLong() {
    return this.#seconds > 20;
  }
  get cue() {
    return this.#cue;
  }
  get lastCue() {
    return { ...this.#cue };
  }
}
const Cue = js.adapt()('x');
const Tracks = js.adapt()(
  'title',
  js.nested('added', jm.isoDate),
  js.accessor('seconds'),
  'isLong',
  js.nested('cue', Cue),
  js.nested('lastCue', Cue),
);
const fields = js.fieldsOf(Tracks);
const writable = (source: object) => Object.keys(fields).filter((key) => fields[key].isWritable(source));

test('there is a field for each member, which reads what the struct shows', () => {
  const track = new Track();
  expect(Object.values(fields).map(({ key }: any) => key)).toEqual(js.keys(Tracks(track)));
  expect(js.toPlain(js.transform(fields, ({ get }: any) => get(track)))).toStrictEqual(
    js.toPlain(Tracks(track)),
  );
});

test('set decodes, calls a setter and goes into a part', () => {
  const track = new Track();
  for (const [key, value] of Object.entries({ title: 'b', added: '1970-01-02', seconds: 5, cue: { x: 3 } }))
    fields[key].set(track, value);
  expect([track.title, +track.added, track.isLong, track.cue]).toEqual(['b', 86_400_000, false, { x: 3 }]);
  expectRefusal(TypeError, ['isLong'], /read-only/, () => fields.isLong.set(track, true));
  expectRefusal(TypeError, ['lastCue'], /read-only/, () => fields.lastCue.set(track, { x: 9 }));
});

test('set is all or nothing', () => {
  const track = new Track();
  expect(() => fields.seconds.set(track, -1)).toThrow(SyntaxError);
  expect(track.getSeconds()).toBe(30);
});

test('isWritable goes by the object', () => {
  expect(writable(new Track())).toEqual(['title', 'added', 'seconds', 'cue']);
  const frozen = Object.freeze(new Track());
  expect(writable(frozen)).toEqual(['seconds', 'cue']);
  Object.freeze(frozen.cue);
  expect(writable(frozen)).toEqual(['seconds']);
  expect([{}, Object.seal({})].map(fields.title.isWritable)).toEqual([true, false]);
});

test('a computed value of MobX is not writable', () => {
  class Store {
    title = 'a';
    get isLong() {
      return this.title.length > 9;
    }
  }
  const store = mobx.makeAutoObservable(new Store());
  expect([fields.title.isWritable(store), fields.isLong.isWritable(store)]).toEqual([true, false]);
});

test('a field is a member, with its nesting and its setter', () => {
  const track = new Track();
  const Columns = js.adapt()(fields.seconds, fields.added, fields.isLong);
  js.patch(Columns(track), { seconds: 1, isLong: false });
  expect(JSON.stringify(Columns(track))).toBe(
    '{"seconds":1,"added":"1970-01-01T00:00:00.000Z","isLong":false}',
  );
});

test('a model serves as an adapter, and keys are data', () => {
  const odd = js.fieldsOf(jm.model(js.adapt()('__proto__', 'constructor'), Object));
  expect(Object.keys(odd)).toEqual(['__proto__', 'constructor']);
});

test('what is no adapter, or no object, is refused', () => {
  for (const given of [{}, (track: Track) => Tracks(track)])
    expectError(TypeError, /adapter/, () => js.fieldsOf(given));
  for (const name of ['get', 'set', 'isWritable'])
    expectError(TypeError, /object/, () => fields.title[name](null));
});
