import type { Nullish } from '../core/nullish.js';
import { isNullOrEmpty } from './is-null-or-empty.js';
import type { NotBlank } from './not-blank.js';

/**
 * Whether a string, array, `Map` or `Set` is present and has something in it.
 *
 * `false` proves nothing, but for a string literal or an enum, which is exact in both branches.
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
