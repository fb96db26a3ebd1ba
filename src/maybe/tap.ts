import type { Checkable } from '../messages/misuse.js';

/**
 * Calls `effect` on the value, unless that is null. It gives the value back either way.
 *
 * @example
 * ```ts
 * import { tap } from 'nullwise/maybe';
 *
 * const seen: number[] = [];
 * const counts = [0, null].map((count) => tap(count, (n) => seen.push(n))); // type: (number | null)[]
 * counts; //=> [0, null]
 * seen; //=> [0]
 * ```
 * @param value - The value, which may be `null` or `undefined`.
 * @param effect - Takes the value. Its result is ignored.
 * @group Operations
 */
export function tap<T extends Checkable>(value: T, effect: (value: NonNullable<T>) => unknown): T {
  if (value != null) effect(value);
  return value;
}
