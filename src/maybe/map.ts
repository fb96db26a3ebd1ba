import type { NotNullIfNotNull } from '../contracts/not-null-if-not-null.js';
import type { Checkable, NullRefused } from '../messages/misuse.js';
import { bind } from './bind.js';

/** What the compiler prints when the callback of a `map` may give nothing. */
export type UseBind = 'the callback of map may not return null or undefined: use bind';

/**
 * Calls `step` on the value, unless that is null. The step must always give a value. A null input comes back as it is.
 *
 * The compiler refuses a step that may give null. Use {@link bind} for that.
 *
 * @example
 * ```ts
 * import { map } from 'nullwise/maybe';
 *
 * const lengthOf = (text: string | null) => map(text, (present) => present.length);
 * const length = lengthOf(''); // type: number | null
 * [lengthOf(''), lengthOf(null)]; //=> [0, null]
 * ```
 * @param value - The value, which may be `null` or `undefined`.
 * @param step - Takes the value, and must not give `null` or `undefined`.
 * @group Operations
 */
export function map<T extends Checkable, Result extends NullRefused<UseBind>>(
  value: T,
  step: (value: NonNullable<T>) => Result,
): NotNullIfNotNull<T, Result> {
  return bind(value, step);
}
