/**
 * Gives a value back with `null` and `undefined` added to its type, so that a variable can be cleared later. It is the
 * `var?` proposed for C#.
 *
 * @example
 * ```ts
 * import { nullable } from 'nullwise';
 *
 * let best = nullable({ score: 1 }); // type: { score: number } | null | undefined
 * best = null;
 * ```
 * @param value - Any value.
 * @group Contracts
 */
export function nullable<T>(value: T): T | null | undefined {
  return value;
}
