import type { NullishOf } from '../core/nullish-of.js';
import type { NullRefused } from '../messages/misuse.js';

/**
 * Refuses an argument that may be `null` or `undefined`, with an error in plain words. Write the parameter as
 * `value: T & MustBeNotNull<T>`.
 *
 * `any` passes, as it does everywhere.
 *
 * @example
 * ```ts
 * import type { MustBeNotNull } from 'nullwise';
 *
 * const store = <T>(value: T & MustBeNotNull<T>): T[] => [value];
 * store('a'); //=> ['a']
 * type Asked = MustBeNotNull<string | null>; // type: NullRefused<"this value may be null or undefined">
 * ```
 * @typeParam T - The type of the argument.
 * @group Contracts
 */
export type MustBeNotNull<T> = [NullishOf<T>] extends [never]
  ? unknown
  : NullRefused<'this value may be null or undefined'>;
