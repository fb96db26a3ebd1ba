import type { Nullish } from '../core/nullish.js';
import { isNullOrWhiteSpace } from './is-null-or-white-space.js';
import type { NotBlank } from './not-blank.js';

/**
 * Whether a string is present and has more than what {@link isNullOrWhiteSpace} counts as white space.
 *
 * `false` proves nothing, but for a string literal or an enum, which is exact in both branches.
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
