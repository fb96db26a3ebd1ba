import type { NullishOf } from '../core/nullish-of.js';
import type { Checkable } from '../messages/misuse.js';

/**
 * The two handlers of {@link match}.
 *
 * @example
 * ```ts
 * import { match, type Cases } from 'nullwise/maybe';
 *
 * const show: Cases<number | null, string, string> = {
 *   notNull: (n) => n.toFixed(),
 *   isNull: () => 'none',
 * };
 * const text = match<number | null, string, string>(3, show); // type: string
 * text; //=> '3'
 * ```
 * @typeParam T - The type of the value, with its `null` or `undefined`.
 * @typeParam IfPresent - What `notNull` gives.
 * @typeParam IfAbsent - What `isNull` gives.
 * @group Operations
 */
export interface Cases<T, IfPresent, IfAbsent> {
  /** Runs for a present value. */
  notNull: (value: NonNullable<T>) => IfPresent;
  /** Runs for an absent value, and is told which it was. */
  isNull: (value: NullishOf<T>) => IfAbsent;
}

/**
 * Calls `cases.isNull` if the value is `null` or `undefined`, and otherwise `cases.notNull`. It gives that call's
 * result.
 *
 * @example
 * ```ts
 * import { match } from 'nullwise/maybe';
 *
 * const show = (count: number | null) =>
 *   match(count, { notNull: (n) => `${n} left`, isNull: () => 'unknown' });
 * const text = show(0); // type: string
 * [show(0), show(null)]; //=> ['0 left', 'unknown']
 * ```
 * @param value - The value, which may be `null` or `undefined`.
 * @param cases - The two handlers, `notNull` and `isNull`: see {@link Cases}.
 * @group Operations
 */
export function match<T extends Checkable, IfPresent, IfAbsent>(
  value: T,
  cases: Cases<NoInfer<T>, IfPresent, IfAbsent>,
): IfPresent | IfAbsent {
  return value == null ? cases.isNull(value as NullishOf<T>) : cases.notNull(value);
}
