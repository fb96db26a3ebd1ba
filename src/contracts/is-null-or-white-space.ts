import type { NotNullWhen } from './not-null-when.js';

/**
 * Whether a string is `null`, `undefined`, empty or only white space. After `false`, the compiler knows that it is not
 * null.
 *
 * White space is Unicode's, as in .NET, and the byte-order mark.
 *
 * @example
 * ```ts
 * import { isNullOrWhiteSpace } from 'nullwise';
 *
 * const text = new Map([['title', ' \t']]).get('title');
 * const title = isNullOrWhiteSpace(text) ? 'Untitled' : text; // type: string
 * title; //=> 'Untitled'
 * ```
 * @param value - The text to test.
 * @function
 * @group Contracts
 */
export const isNullOrWhiteSpace = isBlank as NotNullWhen<false, string>;

// `\s` lacks only the next-line character.
const VISIBLE = /[^\s\u0085]/;

function isBlank(text?: string | null): boolean {
  return text == null || !VISIBLE.test(text);
}
