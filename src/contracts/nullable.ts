/**
 * Gives a value back with its inferred type, and room for `null` and `undefined`: the `var?` proposed for C#.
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
