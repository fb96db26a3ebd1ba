import { ensureNotNull } from '../guards/ensure-not-null.js';

/**
 * An object with a `value` that is `undefined` until it is set, but to which you may not write `null` or `undefined`.
 * In C# this is `[DisallowNull]`.
 *
 * @example
 * ```ts
 * import { disallowNull, type DisallowNull } from 'nullwise';
 *
 * const comment: DisallowNull<string> = disallowNull();
 * const read = comment.value; // type: string | undefined
 * ```
 * @typeParam T - The type of `value`.
 * @group Contracts
 */
export interface DisallowNull<T> {
  /** The value last written, or `undefined` if there is none yet. */
  get value(): NonNullable<T> | undefined;
  set value(next: NonNullable<T>);
}

/**
 * Makes a {@link DisallowNull} object. If untyped code writes `null` or `undefined` to its `value`, it throws a
 * {@link NullError}.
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
