import type { NullishOf } from '../core/nullish-of.js';
import type { Nullish } from '../core/nullish.js';

/**
 * `Result` for a present `Input`, and the input's own `null` or `undefined` otherwise: C#'s `[NotNullIfNotNull]`.
 *
 * @example
 * ```ts
 * import type { NotNullIfNotNull } from 'nullwise';
 *
 * type Sure = NotNullIfNotNull<string, Date>; // type: Date
 * type Unsure = NotNullIfNotNull<string | null, Date>; // type: Date | null
 * ```
 * @typeParam Input - The type of the argument.
 * @typeParam Result - The result for a present argument.
 * @group Contracts
 */
export type NotNullIfNotNull<Input, Result> = Input extends Nullish ? NullishOf<Input> : Result | NullishOf<Input>;

/**
 * Lifts a function of a present value to one that passes `null` and `undefined` through, with a type that says so.
 *
 * @example
 * ```ts
 * import { notNullIfNotNull } from 'nullwise';
 *
 * const toDate = notNullIfNotNull((text: string) => new Date(text));
 * const sure = toDate('2024-03-05'); // type: Date
 * const unsure = (text: string | null) => toDate(text); // type: (text: string | null) => Date | null
 * unsure(null); //=> null
 * ```
 * @param convert - The function to lift. It gets any further arguments too.
 * @group Contracts
 */
export function notNullIfNotNull<T, Args extends readonly unknown[], Result>(
  convert: (value: T, ...args: Args) => Result,
): <Input extends T | Nullish>(value: Input, ...args: Args) => NotNullIfNotNull<Input, Result> {
  return <Input extends T | Nullish>(value: Input, ...args: Args) =>
    (value == null ? value : convert(value as T, ...args)) as NotNullIfNotNull<Input, Result>;
}
