import type { NotNullWhen } from './not-null-when.js';

/**
 * Whether a string is absent, empty or only white space. `false` proves it present.
 *
 * White space is Unicode's, as in .NET, and the byte-order mark.
 *
 * @example
 * ```ts
 * import { isNullOrWhiteSpace } from 'nullwise';
 *
 * const title = (text?: string) => (isNullOrWhiteSpace(text) ? 'Untitled' : text.trim());
 * title(' \t'); //=> 'Untitled'
 * title(' a '); //=> 'a'
 * ```
 * @function
 * @group Contracts
 */
export const isNullOrWhiteSpace = ((text?: string | null) => text == null || !/[^\s\x85]/.test(text)) as NotNullWhen<
  false,
  string
>;
