import type { NullishOf } from '../core/nullish-of.js';
import type { Nullish } from '../core/nullish.js';

/**
 * The result of a function that gives null only if its argument was null: `Result`, with any `null` or `undefined` that
 * `Input` has. In C# this is `[NotNullIfNotNull]`.
 *
 * @example
 * ```ts
 * import type { NotNullIfNotNull } from 'nullwise';
 *
 * type Sure = NotNullIfNotNull<string, Date>; // type: Date
 * type Unsure = NotNullIfNotNull<string | null, Date>; // type: Date | null
 * ```
 * @typeParam Input - The type of the argument.
 * @typeParam Result - The result for an argument that is not null.
 * @group Contracts
 */
export type NotNullIfNotNull<Input, Result> = Input extends Nullish ? NullishOf<Input> : Result | NullishOf<Input>;

/**
 * Wraps a function so that it also takes `null` or `undefined`, and gives that back. The result is nullable only if the
 * argument is.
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
 * @param convert - The function to wrap. It gets any further arguments too.
 * @group Contracts
 */
export function notNullIfNotNull<T, Args extends readonly unknown[], Result>(
  convert: (value: T, ...args: Args) => Result,
): <Input extends T | Nullish>(value: Input, ...args: Args) => NotNullIfNotNull<Input, Result> {
  return <Input extends T | Nullish>(value: Input, ...args: Args) =>
    (value == null ? value : convert(value as T, ...args)) as NotNullIfNotNull<Input, Result>;
}
