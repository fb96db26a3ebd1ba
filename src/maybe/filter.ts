import type { NullishOf } from '../core/nullish-of.js';
import type { Checkable } from '../messages/misuse.js';
import { bind } from './bind.js';

/**
 * Keeps the value if it passes a test. One that fails gives `undefined`, and a null input comes back as it is.
 *
 * @example
 * ```ts
 * import { filter } from 'nullwise/maybe';
 *
 * [4, 0, null].map((count) => filter(count, (n) => n > 0)); //=> [4, undefined, null]
 *
 * const textOf = (cell: string | number) =>
 *   filter(cell, (value): value is string => typeof value === 'string');
 * const text = textOf(1); // type: string | undefined
 * ```
 * @param value - The value, which may be `null` or `undefined`.
 * @param test - Takes the value, and says whether to keep it. A type guard narrows it too.
 * @group Operations
 */
export function filter<T extends Checkable, Kept extends NonNullable<T>>(
  value: T,
  test: (value: NonNullable<T>) => value is Kept,
): Kept | NullishOf<T> | undefined;
/**
 * Keeps the value if it passes a test. One that fails gives `undefined`, and a null input comes back as it is.
 *
 * @example
 * ```ts
 * import { filter } from 'nullwise/maybe';
 *
 * [4, 0, null].map((count) => filter(count, (n) => n > 0)); //=> [4, undefined, null]
 *
 * const textOf = (cell: string | number) =>
 *   filter(cell, (value): value is string => typeof value === 'string');
 * const text = textOf(1); // type: string | undefined
 * ```
 * @param value - The value, which may be `null` or `undefined`.
 * @param test - Takes the value, and says whether to keep it. A type guard narrows it too.
 * @group Operations
 */
export function filter<T extends Checkable>(value: T, test: (value: NonNullable<T>) => boolean): T | undefined;
export function filter(value: unknown, test: (value: {}) => boolean): unknown {
  return bind(value, (present) => (test(present) ? present : undefined));
}
