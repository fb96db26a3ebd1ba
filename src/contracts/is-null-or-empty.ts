import type { NotNullWhen } from './not-null-when.js';

/**
 * Whether a string, array, `Map` or `Set` is absent or has nothing in it. `false` proves it present.
 *
 * @example
 * ```ts
 * import { isNullOrEmpty } from 'nullwise';
 *
 * const title = (text?: string) => (isNullOrEmpty(text) ? 'Untitled' : text.toUpperCase());
 * title(''); //=> 'Untitled'
 * title('a'); //=> 'A'
 * ```
 * @function
 * @group Contracts
 */
export const isNullOrEmpty = isEmpty as NotNullWhen<false, { readonly length: number } | { readonly size: number }>;

function isEmpty(value?: { length?: number; size?: number } | null): boolean {
  return value == null || (value.length ?? value.size) === 0;
}
