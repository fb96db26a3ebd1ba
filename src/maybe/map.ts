import type { NotNullIfNotNull } from '../contracts/not-null-if-not-null.js';
import type { Checkable, NullRefused } from '../core/misuse.js';
import { bind } from './bind.js';

/** What the compiler prints when the callback of a `map` may give nothing. */
export type UseBind = 'the callback of map may not return null or undefined: use bind';

/**
 * Applies a step that always gives a value to a present value. An absent value passes through as it is.
 *
 * The compiler refuses a step that may give nothing, which is a job for {@link bind}.
 *
 * @example
 * ```ts
 * import { map } from 'nullwise/maybe';
 *
 * const lengthOf = (text: string | null) => map(text, (present) => present.length);
 * const length = lengthOf(''); // type: number | null
 * [lengthOf(''), lengthOf(null)]; //=> [0, null]
 * ```
 * @param value - The value, which may be absent.
 * @param step - Takes the present value, and gives a present one.
 * @group Operations
 */
export function map<T extends Checkable, Result extends NullRefused<UseBind>>(
  value: T,
  step: (value: NonNullable<T>) => Result,
): NotNullIfNotNull<T, Result> {
  return bind(value, step);
}
