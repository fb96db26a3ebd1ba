import type { Checkable, NullRefused } from '../messages/misuse.js';

/**
 * Gives a value back, and does not compile if it may be `null` or `undefined`. It is the `varn` proposed for C#.
 *
 * It checks nothing at run time; {@link ensureNotNull} does.
 *
 * @example
 * ```ts
 * import { nonNullable } from 'nullwise';
 *
 * const words = nonNullable('a b'.split(' ')); // type: string[]
 * // nonNullable('a b'.match(/c/)) does not compile: this value may be null or undefined
 * ```
 * @param value - A value whose type is not nullable.
 * @group Contracts
 */
export function nonNullable<T extends NullRefused<'this value may be null or undefined'> & Checkable>(value: T): T {
  return value;
}
