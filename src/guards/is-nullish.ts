import type { Checkable } from '../core/misuse.js';
import type { Nullish } from '../core/nullish.js';

/**
 * Whether a value is `null` or `undefined`.
 *
 * @example
 * ```ts
 * import { isNullish } from 'nullwise';
 *
 * const lengthOf = (text: string | null) => (isNullish(text) ? 0 : text.length);
 * lengthOf(null); //=> 0
 * ```
 * @group Guards
 */
export function isNullish(value: Checkable): value is Nullish {
  return value == null;
}
