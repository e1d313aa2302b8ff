// The entry point `fusion-seq/unmarked`, which has no code. A program that includes it gets no marks on any callback's
// element, so its arrows are checked as they were in the first release. See docs/upgrading.md.

export {};

declare module './callbacks/infer/arrow/arrow.js' {
  interface TypeOptions {
    marks: false;
  }
}
