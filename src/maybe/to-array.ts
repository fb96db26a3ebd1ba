import type { Checkable } from '../core/misuse.js';

/**
 * An array of the one present value, or an empty array.
 *
 * @example
 * ```ts
 * import { toArray } from 'nullwise/maybe';
 *
 * [0, null, 2].flatMap(toArray); //=> [0, 2]
 * ```
 * @group Operations
 */
export function toArray<T extends Checkable>(value: T | void): NonNullable<T>[] {
  return value == null ? [] : [value];
}
