import { count, find, findIndex } from 'fusion-seq';
import { expectType } from 'tsd';
import {
  array,
  bare,
  empty,
  frozen,
  labelled,
  leadingRest,
  loose,
  looseRecord,
  openStruct,
  optional,
  optionalKeys,
  own,
  person,
  rest,
  signature,
  single,
  struct,
  tagged,
  typed,
  union,
  unionElement,
  view,
} from '../shapes.js';

expectType<0>(count(empty, 'string'));
expectType<0>(count(single, 'string'));
expectType<1>(count(frozen, 'string'));
expectType<0>(count(optional, 'string'));
expectType<number>(count(rest, 'string'));
expectType<number>(count(leadingRest, 'string'));
expectType<1>(count(labelled, 'string'));
expectType<0 | 1>(count(union, 'string'));
expectType<number>(count(unionElement, 'string'));
expectType<number>(count(array, 'string'));
expectType<0>(count(typed, 'string'));
expectType<number>(count(loose, 'string'));
expectType<1>(count(view, 'string'));
expectType<1>(count(struct, 'string'));
expectType<1>(count(own, 'string'));
expectType<0>(count(openStruct, 'string'));
expectType<number>(count(optionalKeys, 'string'));
expectType<number>(count(signature, 'string'));
expectType<number>(count(person, 'string'));
expectType<number>(count(tagged, 'string'));
expectType<number>(count(looseRecord, 'string'));
expectType<number>(count(bare, 'string'));

expectType<undefined>(find(empty, 'string'));
expectType<undefined>(find(single, 'string'));
expectType<string>(find(frozen, 'string'));
expectType<undefined>(find(optional, 'string'));
expectType<string | undefined>(find(rest, 'string'));
expectType<string | undefined>(find(leadingRest, 'string'));
expectType<string>(find(labelled, 'string'));
expectType<string | undefined>(find(union, 'string'));
expectType<string>(find(unionElement, 'string'));
expectType<string | undefined>(find(array, 'string'));
expectType<undefined>(find(typed, 'string'));
expectType<string | undefined>(find(loose, 'string'));
expectType<string>(find(view, 'string'));
expectType<string>(find(struct, 'string'));
expectType<string>(find(own, 'string'));
expectType<undefined>(find(openStruct, 'string'));
expectType<string | undefined>(find(optionalKeys, 'string'));
expectType<undefined>(find(signature, 'string'));
expectType<string>(find(person, 'string'));
expectType<string>(find(tagged, 'string'));
expectType<string | undefined>(find(looseRecord, 'string'));
expectType<string | undefined>(find(bare, 'string'));

expectType<-1>(findIndex(empty, 'string'));
expectType<-1>(findIndex(single, 'string'));
expectType<1>(findIndex(frozen, 'string'));
expectType<-1>(findIndex(optional, 'string'));
expectType<number>(findIndex(rest, 'string'));
expectType<number>(findIndex(leadingRest, 'string'));
expectType<1>(findIndex(labelled, 'string'));
expectType<0 | -1>(findIndex(union, 'string'));
expectType<0 | 1>(findIndex(unionElement, 'string'));
expectType<number>(findIndex(array, 'string'));
expectType<-1>(findIndex(typed, 'string'));
expectType<0 | 1 | -1>(findIndex(loose, 'string'));
expectType<0>(findIndex(view, 'string'));
expectType<1>(findIndex(struct, 'string'));
expectType<1>(findIndex(own, 'string'));
expectType<-1>(findIndex(openStruct, 'string'));
