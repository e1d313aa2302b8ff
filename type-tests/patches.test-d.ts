// `whole`, `patched`, and what `patch` takes below a nested member.

import {
  adapt,
  asIs,
  nested,
  patch,
  type Patch,
  patched,
  type PatchedArgument,
  setAtPath,
  structOf,
  whole,
  type Whole,
} from 'fusion-seq';
import { codec, lazy, listOf, mapOf, model, variants } from 'fusion-seq/model';
import { expectType } from 'tsd';
import type { ByOption } from './shapes.js';

export type Card = { kind: 'card'; last4: string };
export type Cash = { kind: 'cash'; given: number };
export type Pay = Card | Cash;
const cash: Cash = { kind: 'cash', given: 5 };

export const cleared = whole({});
expectType<Whole<{ readonly kind: 'cash'; readonly tips: [1] }>>(whole({ kind: 'cash', tips: [1] }));

// A union of shapes needs `whole`, wherever the old value may be there to merge into.
export declare class Gift {
  readonly note: string;
  pay: Pay;
  next: Gift | null;
  wrap(): void;
}
export declare class Sale {
  sure: Gift;
  maybe: Gift | null;
  byName: Map<string, Gift>;
  all: Gift[];
  pay: Pay;
  readonly id: number;
}
declare const sale: Sale;
const Gifts = model(
  adapt<Gift>()(
    'note',
    'pay',
    nested(
      'next',
      lazy(() => Gifts),
    ),
  ),
  () => new Gift(),
);
const gifts = structOf(
  sale,
  nested('sure', Gifts),
  nested('maybe', Gifts),
  nested('byName', mapOf(Gifts)),
  nested('all', listOf(Gifts)),
);
const merging = { note: '', pay: cash, next: null };
const replacing = { ...merging, pay: whole(cash) };

patch(gifts, {
  sure: { note: 'a', pay: whole(cash) },
  maybe: replacing,
  byName: { a: replacing },
  all: [merging],
});
patch(gifts, {
  sure: { next: { ...replacing, next: whole(merging) } },
  maybe: whole(merging),
  byName: whole({}),
});
patch(gifts, { sure: Gifts(new Gift()), maybe: null });
// @ts-expect-error in a child that is surely there
patch(gifts, { sure: { pay: cash } });
// @ts-expect-error in one that may be absent
patch(gifts, { maybe: merging });
// @ts-expect-error further down
patch(gifts, { maybe: { ...replacing, next: merging } });
// @ts-expect-error in an absent child of one that is there
patch(gifts, { sure: { next: merging } });
// @ts-expect-error in a dictionary
patch(gifts, { byName: { a: merging } });
// @ts-expect-error a child that may be absent needs all its fields
patch(gifts, { maybe: { note: '' } });
// @ts-expect-error a list is replaced, so nothing in it is marked
patch(gifts, { all: [replacing] });

const part = structOf(sale, nested('maybe', adapt<Gift>()('pay')));
patch(part, { maybe: { pay: whole(cash) } });
// @ts-expect-error below an adapter with no model
patch(part, { maybe: { pay: cash } });

const coded = structOf(
  sale,
  nested(
    'pay',
    codec(
      (pay: Pay) => pay,
      (pay) => pay,
    ),
  ),
);
patch(coded, { pay: whole(cash) });
// @ts-expect-error what a codec gives is merged too
patch(coded, { pay: cash });

type Press = { onPress: (times: number) => void; label: string };
interface Button extends Press {
  icon: string;
}
interface Link extends Press {
  href: string;
}
declare const bar: { control: Button | Link };
declare const link: Link;
patch(bar, { control: whole(link) });
// @ts-expect-error a callback does not make an interface a class
patch(bar, { control: link });

// Declared variants do not mix, and nothing is merged into what `asIs` keeps.
const Pays = variants('kind', {
  card: model(adapt<Card>()('kind', 'last4'), (fields) => fields),
  cash: model(adapt<Cash>()('kind', 'given'), (fields) => fields),
});
patch(
  structOf(
    sale,
    nested(
      'maybe',
      model(adapt<Gift>()(nested('pay', Pays)), () => new Gift()),
    ),
  ),
  { maybe: { pay: cash } },
);
patch(structOf(sale, nested('maybe', adapt<Gift>()(nested('pay', asIs)))), { maybe: { pay: cash } });
patch(structOf(sale, nested('pay', asIs)), { pay: cash });
const kept = structOf({ at: { x: 1, y: 2 }, tags: ['a'] }, nested('at', asIs), nested('tags', asIs));
// @ts-expect-error so a part will not do
patch(kept, { at: { x: 2 } });
// @ts-expect-error it is stored as it is, so it must be mutable
patch(kept, { tags: ['b'] as readonly string[] });

// @ts-expect-error whole() cannot write what is read-only
patch(sale, { id: whole(1) });
// @ts-expect-error it has the member's type
patch(sale, { pay: whole({ kind: 'cash' }) });
export const changes: Patch<Sale> = { pay: whole(cash) };

// A value is built anew, so a path reaches its read-only fields, as a patch does.
setAtPath(gifts, 'sure.note', 'a');
setAtPath(gifts, 'all.0.next.note', 'a');
// @ts-expect-error it is a text
setAtPath(gifts, 'sure.note', 1);
// @ts-expect-error another tag needs the other fields too
setAtPath(structOf(sale, nested('pay', Pays)), 'pay.kind', 'cash');

// patched gives the source's own type, and changes what is read-only.
export interface State {
  readonly user: { readonly name: string; readonly age: number };
  readonly pay: Pay;
  readonly draft?: { text: string; tags: string[] };
  readonly counts: Readonly<Record<string, { n: number; unit: string }>>;
  tags: string[];
}
declare const state: State;
declare const frozen: readonly string[];
expectType<State>(patched(state, { user: { age: 1 }, pay: whole(cash), counts: whole({}), tags: ['a'] }));
expectType<readonly [number, string]>(patched([1, 'a'] as readonly [number, string], [undefined, 'b']));
expectType<ByOption<true, false>>(
  null as unknown as { draft: Whole<undefined> } extends PatchedArgument<State> ? true : false,
);
// @ts-expect-error it may be absent
patched(state, { draft: { text: '' } });
// @ts-expect-error so may a key of a dictionary
patched(state, { counts: { a: { n: 1 } } });
// @ts-expect-error a merge would mix the shapes
patched(state, { pay: cash });
// @ts-expect-error the array is stored as it is, so it must be mutable
patched(state, { tags: frozen });
// @ts-expect-error at any depth
patched(state, { draft: { text: '', tags: frozen } });
// @ts-expect-error the other shape has no such key
patched(state.pay, { given: 1 });
// @ts-expect-error a struct is not copied
patched(gifts, {});

export const next = <Source extends object>(source: Source, given: PatchedArgument<Source>) =>
  patched(source, given);
export const marked = <Value>(value: Value) => whole(value);
