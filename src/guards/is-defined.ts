import type { Checkable } from '../messages/misuse.js';

/**
 * Whether a value is not `undefined`. It lets `null` through.
 *
 * @example
 * ```ts
 * import { isDefined } from 'nullwise';
 *
 * const given = [2, null, undefined].filter(isDefined); // type: (number | null)[]
 * given; //=> [2, null]
 * ```
 * @param value - What to test.
 * @group Guards
 */
export function isDefined<T extends Checkable>(value: T | void): value is T & ({} | null) {
  return value !== undefined;
}
