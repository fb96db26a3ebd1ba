/**
 * An instant, and the offset from UTC that it was written with.
 *
 * @example
 * ```ts
 * import { tryParseDateTimeOffset, type DateTimeOffset } from 'nullwise/parse';
 *
 * const sent: DateTimeOffset | undefined = tryParseDateTimeOffset('2024-03-05T10:20-08:00');
 * sent?.offsetMinutes; //=> -480
 * ```
 * @group Results
 */
export interface DateTimeOffset {
  /** The instant. */
  date: Date;
  /** Minutes ahead of UTC, which is the opposite of the sign of `getTimezoneOffset`. */
  offsetMinutes: number;
}
