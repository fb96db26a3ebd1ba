import type { Checkable } from '../messages/misuse.js';

/**
 * Whether a value is neither `null` nor `undefined`.
 *
 * @example
 * ```ts
 * import { isNotNull } from 'nullwise';
 *
 * const counts = [2, null, 0, undefined].filter(isNotNull); // type: number[]
 * counts; //=> [2, 0]
 * ```
 * @param value - What to test.
 * @group Guards
 */
export function isNotNull<T extends Checkable>(value: T | void): value is NonNullable<T> {
  return value != null;
}
