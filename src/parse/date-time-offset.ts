/**
 * A moment in time, and how far ahead of UTC its writer's clock was.
 *
 * @example
 * ```ts
 * import { tryParseDateTimeOffset, type DateTimeOffset } from 'nullwise/parse';
 *
 * const text = '2024-03-05T10:20-08:00';
 * const sent: DateTimeOffset | undefined = tryParseDateTimeOffset(text);
 * sent?.offsetMinutes; //=> -480
 * ```
 * @group Results
 */
export interface DateTimeOffset {
  /** The moment in time. */
  date: Date;
  /**
   * Minutes ahead of UTC: 60 for `+01:00`, where `getTimezoneOffset` would give -60. It has a fraction if the offset
   * has seconds.
   */
  offsetMinutes: number;
}
