// `repeated` gives an array of what its reader gives.

import { parse, readFields, repeated, type Repeated } from 'fusion-seq';
import { expectType } from 'tsd';
import * as v from 'valibot';
import { z } from 'zod';

declare const query: URLSearchParams;
expectType<Repeated<NumberConstructor>>(repeated(Number));
expectType<{ a: string[]; b: number[]; c: boolean[]; d: Date[]; e: bigint[] }>(
  readFields(query, {
    a: repeated(String),
    b: repeated(Number),
    c: repeated(Boolean),
    d: repeated(Date),
    e: repeated(BigInt),
  }),
);
expectType<{ a: URL[] }>(readFields(query, { a: repeated((text) => new URL(text)) }));
expectType<{ a: unknown[] }>(readFields(query, { a: repeated(JSON.parse) }));
expectType<{ a: ('x' | 'y')[]; b: (number | undefined)[] }>(
  readFields(query, { a: repeated(v.picklist(['x', 'y'])), b: repeated(z.coerce.number().optional()) }),
);
expectType<[{ a: number[] }, string[]]>(readFields(query, [{ a: repeated(Number) }, repeated(String)]));
expectType<{ a: number[]; b: number[] | undefined }>(
  readFields(query, { a: repeated(Number), b: repeated(Number) }, { a: [1], b: undefined }),
);
declare const anyRepeated: Repeated;
expectType<{ a: unknown[] }>(readFields(query, { a: anyRepeated }));
// @ts-expect-error: one text is no group.
repeated({ a: Number });
// @ts-expect-error: one text has no repetitions.
repeated(repeated(Number));
// @ts-expect-error: it needs a key.
readFields(query, repeated(Number));
// @ts-expect-error: formatted text has no keys.
parse('((1))', { a: repeated(Number) });
// @ts-expect-error: nor has it at the top.
parse('(1)', repeated(Number));
