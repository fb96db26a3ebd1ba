import type { Nullish } from '../core/nullish.js';
import type { IfGeneric } from '../generic/if-generic.js';
import type { IsAny } from '../generic/type-tools.js';
import type { Checkable } from '../messages/misuse.js';

/**
 * Whether a value is `null` or `undefined`.
 *
 * @example
 * ```ts
 * import { isNullish } from 'nullwise';
 *
 * const text = new Map([['a', 'b']]).get('a');
 * const shown = isNullish(text) ? 'none' : text; // type: string
 * ```
 * @param value - What to test.
 * @group Guards
 */
export function isNullish<T>(value: T & IfVoid<T>): value is Extract<T & IfVoid<T>, Nullish | void> | ForStandIn<T>;
// Twin parameters.
// eslint-disable-next-line @typescript-eslint/no-unused-vars
export function isNullish<T>(value: Checkable): value is Nullish;
export function isNullish(value: unknown): boolean {
  return value == null;
}

// Only a type that has `void` takes the first form, so that no other gains it in the true branch.
type IfVoid<T> = unknown extends T ? never : void extends T ? unknown : never;

// A function typed `typeof isNullish` is checked against the first form with `any` for `T`, which no call can give it.
type ForStandIn<T> = IfGeneric<T, never, IsAny<T> extends true ? Nullish : never>;
