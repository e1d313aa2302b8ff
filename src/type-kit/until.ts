// Types that act as one type inside a generic function, and become another once its type parameters are known.
//
// A conditional type on a type parameter is deferred, and little can be done with a value of such a type. These use
// the conditional type as an index instead:
//
// 1. While it is deferred, the compiler goes by its constraint, which leaves out a branch that is `any`. The index is
//    then `'open'`.
// 2. Once it resolves to `any`, that index selects the index signature.
//
// A user's declaration file cannot name these types. Where one may be printed, use it through an alias that is not
// exported, which the compiler spells out.

/* eslint-disable @typescript-eslint/no-explicit-any -- a constraint leaves out only `any`, and it is never a result */

/** Acts as `Meanwhile`, for reading and writing, while `Subject` is generic. From then on it is `Afterwards`. */
export type Until<Subject, Meanwhile, Afterwards = Subject> = {
  open: Meanwhile;
  [other: number]: Afterwards;
}[[Subject] extends [unknown] ? any : 'open'];

/** `Otherwise` if `Test` is `true`. It is `Usual` if not, and acts as `Usual` while `Test` is deferred. */
export type Unless<Test, Usual, Otherwise> = {
  open: Usual;
  [other: number]: Otherwise;
}[[Test] extends [true] ? any : 'open'];
