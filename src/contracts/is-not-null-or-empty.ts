import type { Nullish } from '../core/nullish.js';
import { isNullOrEmpty } from './is-null-or-empty.js';
import type { NotBlank } from './not-blank.js';

/**
 * Whether a string, array, `Map` or `Set` is not null, and has something in it.
 *
 * A `false` answer leaves the type alone. String literals and enums are the exception: they narrow in both branches.
 *
 * @example
 * ```ts
 * import { isNotNullOrEmpty } from 'nullwise';
 *
 * const given: ('GET' | '' | null)[] = ['GET', '', null];
 * const methods = given.filter(isNotNullOrEmpty); // type: "GET"[]
 * methods; //=> ['GET']
 * ```
 * @param value - What to test.
 * @group Contracts
 */
export function isNotNullOrEmpty<Given extends { readonly length: number } | { readonly size: number }>(
  value: Given | Nullish | void,
): value is NotBlank<Given, 'empty'> {
  return !isNullOrEmpty(value);
}
