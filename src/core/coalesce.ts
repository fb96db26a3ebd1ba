import type { Checkable } from '../messages/misuse.js';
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
 * @typeParam Operands - The operands' types, in order.
 * @group Core
 */
export type Coalesce<Operands extends readonly unknown[]> =
  Fold<Operands, undefined> extends unknown ? Fold<Operands, undefined> : never;

// `Absent` is the result if the operands end here.
type Fold<Operands extends readonly unknown[], Absent, Present = never> = Operands extends readonly [
  infer Head,
  ...infer Rest,
]
  ? IsNullable<Head> extends true
    ? Fold<Rest, NullishOf<Head>, Present | Exclude<Head & {}, void>>
    : Present | (Head & {})
  : Operands extends readonly [...infer Before, infer Last]
    ? Present | (Before[number] & {}) | Last
    : Present | Operands[number] | Absent;

/**
 * The first argument that is not `null` or `undefined`, or else the last one. It is `a ?? b ?? c` for any number of
 * values.
 *
 * Unlike `??`, it evaluates every argument.
 *
 * @example
 * ```ts
 * import { coalesce } from 'nullwise';
 *
 * const portOf = (flag?: number, saved?: number | null) => coalesce(flag, saved, 80);
 * const port = portOf(undefined, 0); // type: number
 * port; //=> 0
 * ```
 * @param operands - The values to choose from, in order.
 * @group Core
 */
export function coalesce<Operands extends readonly unknown[] & Checkable>(...operands: Operands): Coalesce<Operands> {
  return (operands.find((operand) => operand != null) ?? operands.at(-1)) as Coalesce<Operands>;
}
