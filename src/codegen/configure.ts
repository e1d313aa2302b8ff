import { shown, typeError } from '../support/errors.js';

/** The library's settings. @category Settings */
export interface Settings {
  /**
   * When to generate straight-line code for an adapter or layout. `'auto'`, the default, waits until it has been
   * used often enough to pay. `'always'` does so at first use. `'never'` makes no attempt, since even a caught
   * one files a Content-Security-Policy report. Valid input gives the same results in every mode.
   */
  codegen: 'auto' | 'always' | 'never';
}

export let codegen: Settings['codegen'] = 'auto';

/**
 * Changes the settings that are given, and returns all those in force.
 * @example
 * ```ts
 * configure({ codegen: 'never' }); // => { codegen: 'never' }
 * configure().codegen; // => 'never'
 * ```
 * @category Settings
 */
export function configure(settings: Partial<Settings> = {}): Settings {
  if (typeof settings !== 'object' || !settings)
    typeError('configure', `expected { codegen }, got ${shown(settings)}`);
  for (const [name, value] of Object.entries(settings) as [string, Settings['codegen'] | undefined][]) {
    if (name !== 'codegen') typeError('configure', `there is no setting ${shown(name)}`);
    if (value === undefined) continue;
    if (!['auto', 'always', 'never'].includes(value))
      typeError('configure', `codegen is 'auto', 'always' or 'never', not ${shown(value)}`);
    codegen = value;
  }
  return { codegen };
}
