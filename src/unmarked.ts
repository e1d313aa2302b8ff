/**
 * An entry point with no code. A program that includes it gets no marks on any callback's element, so its arrows are
 * checked as they were in the first release. See [Upgrading](../docs/upgrading.md).
 *
 * @module fusion-seq/unmarked
 */

export {};

declare module './callbacks/infer/arrow/arrow.js' {
  interface TypeOptions {
    marks: false;
  }
}
