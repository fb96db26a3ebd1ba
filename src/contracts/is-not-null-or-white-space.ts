import type { Nullish } from '../core/nullish.js';
import { isNullOrWhiteSpace } from './is-null-or-white-space.js';
import type { NotBlank } from './not-blank.js';

/**
 * Whether a string is not null, and has something other than white space. It is the opposite of
 * {@link isNullOrWhiteSpace}.
 *
 * A `false` answer leaves the type alone. String literals and enums are the exception: they narrow in both branches.
 *
 * @example
 * ```ts
 * import { isNotNullOrWhiteSpace } from 'nullwise';
 *
 * const given: ('a' | ' ' | undefined)[] = ['a', ' ', undefined];
 * const lines = given.filter(isNotNullOrWhiteSpace); // type: "a"[]
 * lines; //=> ['a']
 * ```
 * @param value - The text to test.
 * @group Contracts
 */
export function isNotNullOrWhiteSpace<Given extends string>(
  value: Given | Nullish | void,
): value is NotBlank<Given, 'empty' | 'white space'> {
  // Naming both kinds of blank lets the compiler find one type for a choice between this and `isNotNullOrEmpty`.
  return !isNullOrWhiteSpace(value);
}
