// Where TypeScript's own types are unsound, so that ours cannot be true. A chain is left out if its text, with a line
// for each step, matches one of these. docs/limits.md gives the cures.

export const holes: { pattern: RegExp; reason: string }[] = [
  {
    pattern: /\bv(\.\w+|\[0\])? && /,
    reason: 'Where `v` has a type parameter for its type, `v && x` is typed without its falsy side.',
  },
  {
    pattern: /on\(\(v\) => typeof v === 'object'/,
    reason:
      'TypeScript infers a guard for `object`, a type that admits functions and branded primitives too.',
  },
  {
    pattern: /\bsymbol\b[^]*, Number\)/,
    reason: '`Number` is declared to take anything, and throws on a symbol.',
  },
  {
    pattern: /\b(ArrayLike|Iterable)</,
    reason: 'An array held as ArrayLike or Iterable is typed as no array, but is one at run time.',
  },
  {
    pattern: /\b(pushBack|pushFront|insert|concat|concatView)\(.*\.\.\.given<.*\?[,:\]]/,
    reason:
      'A spread of `[A?]` into a call is typed as one argument `A | undefined`, though there may be none.',
  },
  {
    pattern: /\bFunction\b[^]*\bv(\?\.|\.call)?\(/,
    reason: 'A call of something typed as `Function` gives `any`.',
  },
];
