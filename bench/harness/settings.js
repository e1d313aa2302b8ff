// What the environment asks of a suite. run.js describes the variables.

export const quick = !['', '0'].includes(process.env.QUICK ?? '');
export const only = new RegExp(process.env.ONLY ?? '');

/** Whether the suite was started with the argument `never`, to run without code generation. */
export const never = process.argv.includes('never');

/** Whether this is Bun or a current Node, where an adapter must also keep up with the native loops. */
export const currentEngine = 'bun' in process.versions || parseInt(process.versions.node) >= 24;

/** A full collection. Node needs --expose-gc. */
export const collect = () => (globalThis.Bun ? globalThis.Bun.gc(true) : globalThis.gc());
