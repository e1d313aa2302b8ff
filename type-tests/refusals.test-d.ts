// What `toPlain`, `checkpoint` and `model` refuse, and what they must not. test/compiler/errors.test.ts has the
// sentences.

import { computed as derived, signal } from '@preact/signals-core';
import { computed, ref } from '@vue/reactivity';
import type { Decimal } from 'decimal.js';
import { adapt, type Adapter, asIs, checkpoint, derive, nested, structOf, toPlain } from 'fusion-seq';
import { mapOf, model } from 'fusion-seq/model';
import type { DateTime, Duration } from 'luxon';
import type { Observable, Subject } from 'rxjs';
import type { Temporal } from 'temporal-polyfill';
import { expectType } from 'tsd';
import { z } from 'zod';

declare function holding<Held>(): { held: Held };
declare class Line {
  count: number;
  total(): number;
}

expectType<{ held: Decimal }>(toPlain(holding<Decimal>()));
checkpoint(holding<[DateTime, Duration, Temporal.Instant, Temporal.ZonedDateTime]>());
checkpoint(holding<[Error, AggregateError, z.ZodError, Promise<Line>, URL, Uint8Array]>());
checkpoint({
  count: ref(1),
  twice: computed(() => 2),
  thrice: derived(() => 3),
  schema: z.object({ name: z.string() }),
});
checkpoint(holding<Observable<number>>());
// @ts-expect-error a subject has state
checkpoint(holding<Subject<number>>());
// @ts-expect-error so has a signal
checkpoint({ count: signal(1) });

// A callback is told from a method by its parameters.
interface Option<Extra = null> {
  label: string;
  extra: Extra;
  onPick: (index: number) => void;
  onClose?: () => void;
}
checkpoint(holding<Option>());
checkpoint(holding<{ label: string; run(): void }>());
// @ts-expect-error such a record is copied, so it is looked into
checkpoint(holding<Option<Line>>());
interface Mixed extends Option {
  move(by: number): void;
}
// @ts-expect-error one method is enough
checkpoint(holding<Mixed>());

// The search goes through collections and unions, to the sixth level.
// @ts-expect-error a key of a Map
toPlain(holding<Map<Line, number>>());
// @ts-expect-error an item of a Set
toPlain(holding<ReadonlySet<Line | null>>());
// @ts-expect-error a dictionary
toPlain(holding<Record<string, Line[]>>());
// @ts-expect-error beside a member of any type
toPlain(holding<{ extra: any; line: Line }>());
// @ts-expect-error the sixth level
toPlain(holding<{ b: { c: { d: { e: { f?: Line } } } } }>());
toPlain(holding<{ b: { c: { d: { e: { f: { g: Line } } } } } }>());
// @ts-expect-error from derive
derive(adapt<{ held: Line }>()('held')).toPlain(holding<Line>());
derive(adapt<{ held: Line }>()('held')).hash(holding<Line>());
checkpoint(structOf(holding<Map<string, Line>>(), nested('held', mapOf(asIs))));

// A model's bare member is JSON data.
declare function saving<Held>(): Adapter<{ held: Held }, ['held']>;
type Json = string | null | Json[] | { [key: string]: Json };
model(saving<Json | [1, boolean?] | { at?: { x: number } }>(), (values) => values);
model(saving<unknown>(), (values) => values);
// @ts-expect-error in a union
model(saving<string | Date>(), (values) => values);
// @ts-expect-error in a dictionary
model(saving<Record<string, bigint>>(), (values) => values);
// @ts-expect-error in a tuple
model(saving<[number, Uint8Array]>(), (values) => values);
// @ts-expect-error a function
model(saving<{ run?: () => void }>(), (values) => values);
// @ts-expect-error an instance that cannot change is still lost
model(saving<Decimal>(), (values) => values);
