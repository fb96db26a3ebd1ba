import type { Misuse } from '../core/misuse.js';

/**
 * A contract for a parameter, written `value: T & MustBeNullable<T>`: it refuses an argument that is never absent,
 * whose check would be dead code.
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
