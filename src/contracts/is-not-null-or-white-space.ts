import { isNullOrWhiteSpace } from './is-null-or-white-space.js';
import type { NotNullWhen } from './not-null-when.js';

/**
 * Whether a string is present and has more than what {@link isNullOrWhiteSpace} counts as white space. `false` proves
 * nothing.
 *
 * @example
 * ```ts
 * import { isNotNullOrWhiteSpace } from 'nullwise';
 *
 * const lines: string[] = ['a', ' ', undefined].filter(isNotNullOrWhiteSpace); //=> ['a']
 * ```
 * @function
 * @group Contracts
 */
export const isNotNullOrWhiteSpace = ((text?: string | null) => !isNullOrWhiteSpace(text)) as NotNullWhen<true, string>;
