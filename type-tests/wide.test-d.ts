// 500 fields, of which the last is a string and all others are numbers.

import * as seq from 'fusion-seq';
import { expectType } from 'tsd';
import { box, nest } from './shapes.js';

type Numbers<Done extends unknown[] = []> = Done['length'] extends 499 ? Done : Numbers<[...Done, number]>;
type Wide = [...Numbers, string];
type NamesOf<Items> = { [Position in keyof Items]: `k${Position & string}` };
type WideRecord = { [Position in keyof Wide & `${number}` as `k${Position}`]: Wide[Position] };

declare const tuple: Wide;
declare const record: WideRecord;
declare const names: NamesOf<Wide>;
const Adapter = seq.adaptAll<WideRecord>()(...names);
const struct = Adapter(record);

expectType<500>(seq.size(struct));
expectType<false>(seq.isEmpty(record));
expectType<string>(seq.at(struct, 499));
expectType<string>(seq.back(tuple));
expectType<string>(seq.atKey(struct, 'k499'));
expectType<true>(seq.hasKey(record, 'k499'));
expectType<'k499'>(seq.keys(struct)[499]);
expectType<[499, string]>(seq.entries(tuple)[499]);
expectType<Wide>(seq.toTuple(struct));
expectType<string>(seq.toObject(struct).k499);
expectType<string>(seq.fromColumns(seq.toColumns(Adapter, [record]))[0].k499);
expectType<string>(
  seq.rowAt(
    seq.transform(record, (x) => [x]),
    0,
  ).k499,
);
expectType<string[]>(
  seq.atKey(
    seq.transform(struct, (x) => [x]),
    'k499',
  ),
);
expectType<Set<string>>(seq.transform(tuple, box)[499]);
expectType<string[]>(seq.transformView(record, (x) => [x]).k499);
expectType<number>(seq.evolve(record, { k499: (text) => text.length }).k499);
expectType<{ x: string }>(seq.zipWith(tuple, tuple, (x) => ({ x }))[499]);
expectType<string>((await seq.awaitAll(record)).k499);
expectType<string>(seq.fold(tuple, null, nest)[1]);
expectType<number>(seq.reverseFold(tuple, null, nest)[1]);
expectType<499>(seq.count(tuple, 'number'));
expectType<string>(seq.find(record, 'string'));
expectType<499>(seq.findIndex(tuple, 'string'));
expectType<[string]>(seq.filter(tuple, 'string'));
expectType<{ k499: string }>(seq.remove(record, 'number'));
expectType<[string]>(seq.partition(tuple, 'number')[1]);
expectType<string | null>(seq.replace(tuple, 'a', null)[499]);
expectType<null>(seq.replaceIf(tuple, 'string', null)[499]);
expectType<string>(seq.reverse(tuple)[0]);
expectType<[number, string]>(seq.slice(tuple, 498));
expectType<[string]>(seq.erase(tuple, 0, 499));
expectType<null>(seq.insert(tuple, 499, null)[499]);
expectType<null>(seq.pushBack(tuple, null)[500]);
expectType<string>(seq.pushFront(tuple, null)[500]);
expectType<499>(seq.popBack(tuple).length);
expectType<string>(seq.popFront(tuple)[498]);
expectType<string>(seq.concat(tuple, tuple)[999]);
expectType<string>(seq.unzip(seq.zip(tuple, tuple))[1][499]);
expectType<string>(seq.flatten([null, tuple])[500]);
expectType<[string, number]>(seq.select(tuple, -1, 0));
expectType<{ k499: string }>(seq.pick(record, 'k499'));
expectType<499>(seq.size(seq.eraseKey(struct, 'k0')));
expectType<string>(seq.front(seq.reverseView(tuple)));
expectType<string>(seq.front(seq.filterView(tuple, 'string')));
expectType<string>(seq.front(seq.sliceView(tuple, 499)));
expectType<string>(seq.front(seq.selectView(tuple, 499)));
expectType<string>(seq.at(seq.concatView(tuple, [null]), 499));
expectType<string>(seq.at(seq.at(seq.zipView(tuple, tuple), 499), 1));
expectType<string>(seq.at(seq.flattenView(tuple), 499));
expectType<number>(seq.at(seq.cycleView(tuple, 501), 500));
expectType<string>(seq.prior(seq.end(tuple)).value);
expectType<string>(seq.advance(seq.begin(tuple), 499).value);
expectType<500>(seq.distance(seq.begin(tuple), seq.end(tuple)));
expectType<string>(seq.cursors(tuple)[499].value);
expectType<Date>(
  seq.parse(
    '',
    seq.transform(tuple, () => Date),
  )[499],
);
seq.assign(struct, tuple);

const Wider = seq.adapt<WideRecord & { last: Date }>()(...names, 'last');
expectType<Date[]>(
  seq.at(
    seq.transform(Wider({ ...record, last: new Date() }), (x) => [x]),
    -1,
  ),
);
