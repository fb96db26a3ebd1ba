import type { Misuse } from '../core/misuse.js';
import type { NullishOf } from '../core/nullish-of.js';

/**
 * A contract for a parameter, written `value: T & MustBeNullable<T>`: it refuses an argument that is never absent, whose
 * check would be dead code.
 *
 * @example
 * ```ts
 * import type { MustBeNullable } from 'nullwise';
 *
 * const isMissing = <T>(value: T & MustBeNullable<T>): boolean => value == null;
 * isMissing(new Map<string, string>().get('a')); //=> true
 * // @ts-expect-error: this value is never null or undefined
 * isMissing('a');
 * ```
 * @group Contracts
 */
export type MustBeNullable<T> = {
  nullable: unknown;
  never: Misuse<'this value is never null or undefined'>;
}[// A table and not a conditional type, so that a generic body can pass a `T | null`.
[NullishOf<T>] extends [never] ? 'never' : 'nullable'];
