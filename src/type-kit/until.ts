// Types that have one face while a type variable is open, and another once it is filled in.
//
// A user's declaration file cannot name these. Where one may be printed, use it through an alias that is not exported,
// which the compiler spells out.

/* eslint-disable @typescript-eslint/no-explicit-any -- only `any` is skipped, and it is never a result */

/**
 * Acts as `Meanwhile`, for reading and for writing, while `Subject` is a type variable, and is `Afterwards` from then
 * on. An unresolved index stands for its constraint, and a conditional type's constraint skips a branch that is `any`.
 */
export type Until<Subject, Meanwhile, Afterwards = Subject> = {
  open: Meanwhile;
  [other: number]: Afterwards;
}[[Subject] extends [unknown] ? any : 'open'];

/** `Usual` unless `Test` is `true`, and also while that is undecided. */
export type Unless<Test, Usual, Otherwise> = {
  open: Usual;
  [other: number]: Otherwise;
}[[Test] extends [true] ? any : 'open'];
