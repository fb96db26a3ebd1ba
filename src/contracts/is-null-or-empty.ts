import type { NotNullWhen } from './not-null-when.js';

type Sized = { readonly length: number } | { readonly size: number };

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
export const isNullOrEmpty = ((value?: { length?: number; size?: number } | null) =>
  value == null || (value.length ?? value.size) === 0) as NotNullWhen<false, Sized>;
