import type { IsNullable } from './is-nullable.js';
import type { NullishOf } from './nullish-of.js';

/**
 * The type of `a ?? b ?? c`, from a tuple of the operands' types.
 *
 * No operands give `undefined`.
 *
 * @example
 * ```ts
 * import type { Coalesce } from 'nullwise';
 *
 * type Port = Coalesce<[string | undefined, number]>; // type: string | number
 * type Unreached = Coalesce<[string, number]>; // type: string
 * ```
 * @group Core
 */
export type Coalesce<Operands extends readonly unknown[]> = Fold<Operands, undefined>;

// `Absent` is the result if the operands end here.
type Fold<Operands extends readonly unknown[], Absent, Present = never> = Operands extends readonly [
  infer Head,
  ...infer Rest,
]
  ? IsNullable<Head> extends true
    ? Fold<Rest, NullishOf<Head>, Present | Exclude<Head & {}, void>>
    : Present | Head
  : Operands extends readonly [...infer Before, infer Last]
    ? Present | (Before[number] & {}) | Last
    : Present | Operands[number] | Absent;
