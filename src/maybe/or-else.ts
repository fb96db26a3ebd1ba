import type { Checkable } from '../messages/misuse.js';

/**
 * The value, or what `fallback` gives if the value is `null` or `undefined`. The fallback runs only if it is needed.
 *
 * @example
 * ```ts
 * import { orElse } from 'nullwise/maybe';
 *
 * const counts = [0, null].map((count) => orElse(count, () => -1)); // type: number[]
 * counts; //=> [0, -1]
 * ```
 * @param value - The value, which may be `null` or `undefined`.
 * @param fallback - Gives the result if the value is null.
 * @group Operations
 */
export function orElse<T extends Checkable, Fallback>(
  value: T | void,
  fallback: () => Fallback,
): NonNullable<T> | Fallback {
  return value ?? fallback();
}
