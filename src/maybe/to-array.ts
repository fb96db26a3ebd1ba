import type { Checkable } from '../messages/misuse.js';

/**
 * `[value]`, or `[]` if the value is `null` or `undefined`.
 *
 * @example
 * ```ts
 * import { toArray } from 'nullwise/maybe';
 *
 * const counts = [0, null, 2].flatMap(toArray); // type: number[]
 * counts; //=> [0, 2]
 * ```
 * @param value - The value, which may be `null` or `undefined`.
 * @group Operations
 */
export function toArray<T extends Checkable>(value: T | void): NonNullable<T>[] {
  return value == null ? [] : [value];
}
