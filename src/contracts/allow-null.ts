import type { Nullish } from '../core/nullish.js';
import { ensureNotNull } from '../guards/ensure-not-null.js';

/**
 * An object with a `value` to which you may write `null` or `undefined`, but from which you never read them. In C# this
 * is `[AllowNull]`.
 *
 * @example
 * ```ts
 * import { allowNull, type AllowNull } from 'nullwise';
 *
 * const name: AllowNull<string> = allowNull('guest');
 * const read = name.value; // type: string
 * ```
 * @typeParam T - The type of `value`.
 * @group Contracts
 */
export interface AllowNull<T> {
  /** The value last written, or the fallback if that was `null` or `undefined`. */
  get value(): NonNullable<T>;
  set value(next: T | Nullish);
}

/**
 * Makes an {@link AllowNull} object. Its `value` starts as `fallback`, and goes back to that when `null` or `undefined`
 * is written.
 *
 * @example
 * ```ts
 * import { allowNull } from 'nullwise';
 *
 * const name = allowNull('guest');
 * name.value = 'ada';
 * name.value = null;
 * name.value; //=> 'guest'
 * ```
 * @param fallback - The value at first, and after `null` or `undefined` is written.
 * @group Contracts
 */
export function allowNull<T extends {}>(fallback: T): AllowNull<T> {
  let current = ensureNotNull(fallback);
  return {
    get value(): NonNullable<T> {
      return current;
    },
    set value(next: T | Nullish) {
      current = next ?? fallback;
    },
  };
}
