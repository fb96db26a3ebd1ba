import { ensureNotNull } from '../guards/ensure-not-null.js';

/**
 * A cell that reads as `undefined` until it is set, but to which no absent value may be written: C#'s `[DisallowNull]`.
 *
 * @example
 * ```ts
 * import { disallowNull, type DisallowNull } from 'nullwise';
 *
 * const comment: DisallowNull<string> = disallowNull();
 * const read = comment.value; // type: string | undefined
 * ```
 * @typeParam T - The type of what the cell holds.
 * @group Contracts
 */
export interface DisallowNull<T> {
  /** The value last written, or `undefined` if there is none yet. */
  get value(): NonNullable<T> | undefined;
  set value(next: NonNullable<T>);
}

/**
 * Makes a {@link DisallowNull} cell. Writing an absent value to it from unchecked code throws a {@link NullError}.
 *
 * @example
 * ```ts
 * import { disallowNull } from 'nullwise';
 *
 * const comment = disallowNull<string>();
 * comment.value; //=> undefined
 * comment.value = 'Looks good';
 * comment.value = JSON.parse('null'); // throws: NullError: Null or undefined: the value
 * ```
 * @param initial - The value to start with, if any.
 * @group Contracts
 */
export function disallowNull<T>(initial?: T): DisallowNull<T> {
  let current = initial ?? undefined;
  return {
    get value(): NonNullable<T> | undefined {
      return current;
    },
    set value(next: NonNullable<T>) {
      current = ensureNotNull(next);
    },
  };
}
