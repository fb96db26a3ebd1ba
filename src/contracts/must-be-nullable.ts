import type { Misuse } from '../messages/misuse.js';

/**
 * Refuses an argument that can never be `null` or `undefined`, since checking it would be pointless. Write the
 * parameter as `value: T & MustBeNullable<T>`.
 *
 * @example
 * ```ts
 * import type { MustBeNullable } from 'nullwise';
 *
 * const isMissing = <T>(value: T & MustBeNullable<T>): boolean => value == null;
 * isMissing(new Map<string, string>().get('a')); //=> true
 * type Asked = MustBeNullable<string>; // type: Misuse<"this value is never null or undefined">
 * ```
 * @typeParam T - The type of the argument.
 * @group Contracts
 */
export type MustBeNullable<T> = null extends T
  ? unknown
  : undefined extends T
    ? unknown
    : Misuse<'this value is never null or undefined'>;
