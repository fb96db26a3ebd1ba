import type { Checkable } from '../core/misuse.js';
import type { Nullish } from '../core/nullish.js';

/**
 * Whether a value is `null` or `undefined`.
 *
 * @example
 * ```ts
 * import { isNullish } from 'nullwise';
 *
 * const lengthOf = (text: string | null) => (isNullish(text) ? 0 : text.length);
 * lengthOf(null); //=> 0
 * ```
 * @group Guards
 */
export function isNullish<T>(value: T & IfVoid<T>): value is Extract<T & IfVoid<T>, Nullish | void>;
export function isNullish(value: Checkable): value is Nullish;
export function isNullish(value: unknown): boolean {
  return value == null;
}

// Only a type that has `void` takes the first form, so that no other gains it in the true branch.
type IfVoid<T> = unknown extends T ? never : void extends T ? unknown : never;
