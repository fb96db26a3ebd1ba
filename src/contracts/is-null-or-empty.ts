import type { NotNullWhen } from './not-null-when.js';

/**
 * Whether a string, array, `Map` or `Set` is `null`, `undefined` or empty. After `false`, the compiler knows that it is
 * not null.
 *
 * @example
 * ```ts
 * import { isNullOrEmpty } from 'nullwise';
 *
 * const text = new Map([['title', '']]).get('title');
 * const title = isNullOrEmpty(text) ? 'Untitled' : text; // type: string
 * title; //=> 'Untitled'
 * ```
 * @param value - What to test.
 * @function
 * @group Contracts
 */
export const isNullOrEmpty = isEmpty as NotNullWhen<false, { readonly length: number } | { readonly size: number }>;

function isEmpty(value?: { length?: number; size?: number } | null): boolean {
  return value == null || (value.length ?? value.size) === 0;
}
