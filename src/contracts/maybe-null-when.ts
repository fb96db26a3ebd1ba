/**
 * A pair of an answer and a value, in which the value may be `undefined` only if the answer is `When`. Destructure it,
 * and checking the answer narrows the value. In C# this is `[MaybeNullWhen]` on an `out` parameter.
 *
 * @example
 * ```ts
 * import type { MaybeNullWhen } from 'nullwise';
 *
 * const tryDivide = (a: number, b: number): MaybeNullWhen<false, number> =>
 *   b === 0 ? [false, undefined] : [true, a / b];
 * const [ok, quotient] = tryDivide(6, 3);
 * const result = ok ? quotient : 0; // type: number
 * result; //=> 2
 * ```
 * @typeParam When - The answer for which the value may be `undefined`.
 * @typeParam T - The type of the value.
 * @group Contracts
 */
export type MaybeNullWhen<When extends boolean, T> =
  [answer: When, value: T | undefined] | (boolean extends When ? never : [answer: Exclude<boolean, When>, value: T]);
