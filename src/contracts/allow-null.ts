import type { Nullish } from '../core/nullish.js';
import { ensureNotNull } from '../guards/ensure-not-null.js';

/**
 * A cell to which an absent value may be written, but from which none is read: C#'s `[AllowNull]`.
 *
 * @example
 * ```ts
 * import { allowNull, type AllowNull } from 'nullwise';
 *
 * const name: AllowNull<string> = allowNull('guest');
 * const read = name.value; // type: string
 * ```
 * @typeParam T - The type of what the cell holds.
 * @group Contracts
 */
export interface AllowNull<T> {
  /** The value last written, or the fallback if that was absent. */
  get value(): NonNullable<T>;
  set value(next: T | Nullish);
}

/**
 * Makes an {@link AllowNull} cell that starts at `fallback`, and goes back to it when `null` or `undefined` is written.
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
 * @param fallback - What the cell holds at first, and after an absent value is written.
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
