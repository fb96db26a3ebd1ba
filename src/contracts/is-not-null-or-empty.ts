import { isNullOrEmpty } from './is-null-or-empty.js';
import type { NotNullWhen } from './not-null-when.js';

/**
 * Whether a string, array, `Map` or `Set` is present and has something in it. `false` proves nothing.
 *
 * @example
 * ```ts
 * import { isNotNullOrEmpty } from 'nullwise';
 *
 * const names: string[] = ['Ada', '', null].filter(isNotNullOrEmpty); //=> ['Ada']
 * ```
 * @function
 * @group Contracts
 */
export const isNotNullOrEmpty = ((value?: string) => !isNullOrEmpty(value)) as NotNullWhen<
  true,
  { readonly length: number } | { readonly size: number }
>;
