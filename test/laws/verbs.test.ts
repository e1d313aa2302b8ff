import { deepStrictEqual, equal, ok } from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import * as mobx from 'mobx';
import { describe, expect, test } from 'vitest';
import { expectRefusal, js } from '../kit/kinds.js';
import {
  behindSetters,
  type Case,
  caseFor,
  caseOf,
  childFor,
  coupledFor,
  graphOf,
  heard,
  isKeyed,
  outcomeOf,
  plainOf,
  type Type,
} from '../kit/setters.js';
import { jm } from '../kit/shop.js';
import { parsed, People, Person, person, recordModel } from '../kit/writes.js';

const [firstSeed, runs] = [Number(process.env.SEED ?? 0), Number(process.env.RUNS ?? 400)];

/** The least that `patch` must be given to get from one plain form to the other. */
function patchOf(given: Type, before: any, after: any): unknown {
  if (before === null || after === null || before.tag !== after.tag || before.id !== after.id) return after;
  const type = caseOf(given, after);
  if (!('fields' in type) && !isKeyed(type) && type.kind !== 'data') return after;
  if (Object.keys(before).some((key) => !(key in after))) return js.whole(after);
  const typeAt = (key: string): Type =>
    'fields' in type
      ? type.fields.filter((field) => field.key === key)[0].type
      : 'item' in type
        ? type.item
        : { kind: 'number' };
  return Object.fromEntries(
    changedKeys(before, after).map((key) => [key, patchOf(typeAt(key), before[key] ?? null, after[key])]),
  );
}

const changedKeys = (before: any, after: any) =>
  Object.keys(after).filter((key) => !isDeepStrictEqual(before[key], after[key]));

/** Each gives the call that spells the change, or nothing if it cannot be spelled so. */
const verbs: Record<string, (target: any, change: Case) => (() => unknown) | false> = {
  assign:
    (target, { after }) =>
    () =>
      js.assign(target, after),
  'assign of the changed members':
    (target, { before, after }) =>
    () =>
      js.assign(target, Object.fromEntries(changedKeys(before, after).map((key) => [key, after[key]]))),
  'assign of a struct': (target, change) =>
    canBeBuilt(change) && (() => js.assign(target, childFor(change.type)(graphOf(change, change.after)))),
  swap: (target, change) =>
    isDeepStrictEqual(outcomeOf(change.type, change.after), change.after) &&
    (() => js.swap(target, childFor(change.type)(graphOf(change, change.after)))),
  update:
    (target, { before, after }) =>
    () =>
      js.update(target, (value: unknown, key: string) =>
        isDeepStrictEqual(before[key], after[key]) ? value : after[key],
      ),
  setAtKey: (target, { paths: [[key], ...others], after }) =>
    !others.length && (() => js.setAtKey(target, key, after[key])),
  setAtPath: (target, { paths: [path, ...others], after }) =>
    !others.length &&
    (() =>
      js.setAtPath(
        target,
        path,
        path.reduce((inner, key) => inner[key], after),
      )),
  patch:
    (target, { type, before, after }) =>
    () =>
      js.patch(target, patchOf(type, before, after)),
  applyDiff:
    (target, { before, after }) =>
    () =>
      js.applyDiff(target, JSON.parse(JSON.stringify(js.diff(before, after)))),
};
/** These write no value that is unchanged. */
const sparing = ['patch', 'applyDiff'];

/** A graph cannot hold a dangling reference or a repeated key, but its setters can be bypassed. */
function canBeBuilt(change: Case) {
  return isDeepStrictEqual(plainOf(change.type, graphOf(change, change.after)), change.after);
}

/** A graph, and the means to tell later which of its objects stand where. */
function watch(change: Case) {
  const root = graphOf(change, change.before);
  const olds = new Map<object, { name: number; type: Type; plain: unknown; members: [string, unknown][] }>();
  plainOf(change.type, root, (held, plain, type) => {
    if (type.kind !== 'reference' && !olds.has(held))
      olds.set(held, { name: olds.size, type, plain, members: behindSetters(held) });
    return plain;
  });
  /** Only `assign` stores bare data by reference, which changes a record around it. A setter may store a copy of a container. */
  const identities = (withData: boolean) =>
    plainOf(change.type, root, (held, plain, type, style = 'property') => {
      const isData =
        type.kind === 'data' ||
        (type.kind === 'part' && type.isRecord && JSON.stringify(type).includes('data'));
      const isContainer = !['entity', 'value', 'reference'].includes(type.kind) && !('act' in held);
      const isNamed = (withData || !isData) && (style === 'property' || style === 'getter' || !isContainer);
      return isNamed ? { object: olds.get(held)?.name ?? 'new', plain } : plain;
    });
  return { root, olds, identities, exactly: () => JSON.stringify(identities(true)) };
}

function errorIfAny(run: () => unknown): any {
  try {
    run();
  } catch (error) {
    return error;
  }
}

function expectRefused(error: any) {
  ok(error, 'the write is refused');
  if (!(error instanceof SyntaxError || (error instanceof TypeError && (error as any).path?.length)))
    throw error;
}

function expectLinked(type: Type, root: any) {
  plainOf(type, root, (held, _, { kind }) =>
    ok(kind !== 'reference' || root.staff.includes(held), 'a reference is linked'),
  );
}

/** Gives which objects stand where after the write, or nothing if it is refused or cannot be spelled. */
function check(change: Case, verb: string, isBare: boolean) {
  const { type, before, after } = change;
  const { root, olds, identities, exactly } = watch(change);
  const target = isBare ? root : childFor(type)(root);
  const write = verbs[verb](target, { ...change, after: structuredClone(after) });
  if (!write) return undefined;
  const [start, undo, outcome] = [exactly(), js.checkpoint(target), outcomeOf(type, after)];
  heard.length = 0;
  const error = errorIfAny(write);
  if (!outcome) {
    expectRefused(error);
    return void equal(exactly(), start, 'a refused write leaves everything as it was');
  }
  if (error) throw error;
  deepStrictEqual(plainOf(type, root), outcome);
  deepStrictEqual(js.toPlain(target), outcome);
  expectLinked(type, root);

  for (const [object, old] of olds) {
    if (object !== root && old.type.kind === 'value' && !JSON.stringify(old.type).includes('entity'))
      deepStrictEqual(plainOf(old.type, object), old.plain, 'a value is never written into');
    behindSetters(object).forEach(([key, plain], index) => {
      const calls = heard.filter((call) => call[0] === object && call[1] === key).length;
      const hasChanged = !isDeepStrictEqual(plain, old.members[index][1]);
      const skips = (old.type as any).fields.some(
        (field: any) => field.key === key && field.style === 'skips',
      );
      if (change.shared || (old.type.kind === 'value' && object !== root) || skips) return;
      if (hasChanged || sparing.includes(verb))
        equal(calls, +hasChanged, `the setter of ${key} hears of a change once`);
    });
  }

  const result = identities(false);
  undo();
  deepStrictEqual(plainOf(type, root), before);
  equal(exactly(), start, 'an undo puts the same objects back');
  return result;
}

function checkAll(change: Case) {
  const { type, after } = change;
  // A record with nothing nested needs no adapter.
  const mayBeBare = type.isRecord && type.fields.every((field) => !childFor(field.type));
  let first: unknown;
  for (const isBare of mayBeBare ? [false, true] : [false])
    for (const verb of Object.keys(verbs))
      try {
        const result = check(change, verb, isBare);
        if (result) deepStrictEqual(result, (first ??= result), 'the same objects stand in the same places');
      } catch (cause) {
        throw new Error(`${verb}: ${JSON.stringify(change)}`, { cause });
      }
  const outcome = outcomeOf(type, after);
  const load = () => jm.fromPlain(childFor(type), after);
  if (!outcome) return expectRefused(errorIfAny(load));
  const loaded = load();
  deepStrictEqual(plainOf(type, loaded), outcome);
  expectLinked(type, loaded);
}

test('the same change has the same outcome through every verb, and a refused one has none', () => {
  const cases = Array.from({ length: runs }, (_, index) => caseFor(firstSeed + index));
  cases.forEach(checkAll);
  const refusals = cases.filter(({ type, after }) => !outcomeOf(type, after)).length;
  expect([refusals > runs / 20, refusals < runs / 2]).toEqual([true, true]);
});

test('members that depend on each other are written as by assignments in listed order, or not at all', () => {
  for (let seed = firstSeed; seed < firstSeed + runs; seed++) {
    const { sorts, keys, make, change } = coupledFor(seed);
    const adapter = js.adapt()(...keys);
    const look = (object: any) => [Object.keys(object), keys.map((key) => object[key])];
    const isComputed = (key: string) => sorts['abc'.indexOf(key)] === 'computed';
    const byHand = (values: any, skips: boolean) => {
      const object = make();
      const named = keys.filter((key) => key in values);
      const error = errorIfAny(() => {
        for (const key of named)
          if (!isComputed(key) && !(skips && object[key] === values[key])) object[key] = values[key];
      });
      const isRefused = !!error || named.some((key) => isComputed(key) && object[key] !== values[key]);
      return [isRefused, look(isRefused ? make() : object)];
    };
    const before = js.toObject(adapter(make()));
    const all = { ...before, b: before.b ?? 0, c: before.c ?? 0, ...change };
    const [[key, value] = [], ...others] = Object.entries(change);
    const writes: [string, (struct: any) => unknown, unknown][] = [
      ['assign', (struct) => js.assign(struct, change), byHand(change, false)],
      ['assign of a struct', (struct) => js.assign(struct, adapter(all)), byHand(all, false)],
      ['patch', (struct) => js.patch(struct, change), byHand(change, true)],
      [
        'applyDiff',
        (struct) => js.applyDiff(struct, js.diff(before, { ...before, ...change })),
        byHand(change, true),
      ],
    ];
    if (key && !others.length)
      for (const verb of ['setAtKey', 'setAtPath'])
        writes.push([verb, (struct) => js[verb](struct, key, value), byHand(change, false)]);
    for (const [verb, write, outcome] of writes) {
      const object = make();
      const undo = js.checkpoint(adapter(object));
      const message = `${verb}: ${JSON.stringify({ sorts, keys, change })}`;
      expect([!!errorIfAny(() => write(adapter(object))), look(object)], message).toEqual(outcome);
      undo();
      expect(look(object), message).toEqual(look(make()));
    }
  }
});

describe('a value that is replaced', () => {
  const holding = (child: unknown, value: object) => {
    const holder: any = { value };
    return [holder, js.structOf(holder, js.nested('value', child))];
  };

  test('keeps a field that holds undefined, where its class has a default', () => {
    const [holder, struct] = holding(
      jm.model(js.adapt()('n', 'note'), () => ({ note: 'none' })),
      { n: 1, note: undefined },
    );
    js.patch(struct, { value: { n: 2 } });
    expect(holder.value).toStrictEqual({ n: 2, note: undefined });
  });

  test('keeps the entities in its part, and merges into them', () => {
    const ada = Object.assign(new Person(1), { age: 30 });
    const Team = js.adapt()(js.nested('staff', jm.listOf(People)));
    const Value = jm.model(js.adapt()('n', js.nested('team', Team)), () => ({ team: {} }));
    const [holder, struct] = holding(Value, { n: 1, team: { staff: [ada] } });
    js.patch(struct, { value: { n: 2, team: { staff: [{ id: 1 }, person(2)] } } });
    expect([holder.value.team.staff[0] === ada, ada.age]).toEqual([true, 30]);
  });

  test('is left as it was, though what it holds is observable', () => {
    const value = mobx.observable({ size: { n: 1 } });
    const [holder, struct] = holding(recordModel('size'), value);
    js.setAtPath(struct, 'value.size.n', 2);
    expect([parsed(holder.value), value.size.n]).toEqual([{ size: { n: 2 } }, 1]);
  });
});

test('a reference that is refused takes back a write into a plain record', () => {
  const target = { size: { n: 1 }, ada: People(new Person(1)) };
  expectRefusal(TypeError, ['ada', 'boss'], /entity/, () =>
    js.patch(target, { size: { n: 2, added: 1 }, ada: { boss: 2 } }),
  );
  expect(target.size).toStrictEqual({ n: 1 });
});
