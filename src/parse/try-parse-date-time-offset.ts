import { datePatternOf, DEFAULT_PATTERNS, MONTHS, WEEKDAYS } from './date-format.js';
import { firstMatch, type Fields } from './format.js';
import { formatsOf, optionsOf } from './options.js';
import type { Text } from './text.js';

/**
 * The options of {@link tryParseDate} and {@link tryParseDateTimeOffset}.
 *
 * @example
 * ```ts
 * import { tryParseDate, type DateOptions } from 'nullwise/parse';
 *
 * const dayFirst: DateOptions = { format: ['dd/MM/yyyy', 'dd/MM/yyyy HH:mm'] };
 * tryParseDate('03/04/2024', dayFirst); //=> new Date('2024-04-03T00:00Z')
 * ```
 * @group Options
 */
export interface DateOptions {
  /** The .NET formats that the text may be in, tried in order. With this option, no other form is accepted. */
  readonly format?: string | readonly string[] | undefined;
}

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

/**
 * Parses a date as {@link tryParseDate} does, and keeps its offset. With no offset it is in UTC.
 *
 * @example
 * ```ts
 * import { tryParseDateTimeOffset } from 'nullwise/parse';
 *
 * tryParseDateTimeOffset('2024-03-05T10:20+05:30'); //=> { date: new Date('2024-03-05T04:50Z'), offsetMinutes: 330 }
 * ```
 * @param options - A number here is taken for the index that `map` passes, and is ignored.
 * @group Parsers
 */
export function tryParseDateTimeOffset(text: Text, options?: DateOptions | number): DateTimeOffset | undefined {
  const { format } = optionsOf(options, 'format');
  return firstMatch(text, format === undefined ? DEFAULT_PATTERNS : formatsOf(format, datePatternOf), toInstant);
}

function toInstant(fields: Fields): DateTimeOffset | undefined {
  const { y = '1970', M = '1', d = 1, h, H = h ?? 0, m = 0, s = 0, f = '', t, z = '+', zh = 0, zm = 0, w } = fields;
  const year = y[2] ? +y : +y + (+y < 50 ? 2000 : 1900);
  const month = M[2] ? indexOf(M, MONTHS) : +M - 1;
  const hour = t ? (+H % 12) + (/p/i.test(t) ? 12 : 0) : +H;
  const offsetMinutes = +`${z}${+zh * 60 + +zm}` || 0;

  const date = new Date(0);
  // Unlike `Date.UTC`, this does not take a year under 100 for one in the 1900s.
  date.setUTCFullYear(year, month, +d);
  const isDay = year && date.getUTCMonth() === month && (!w || indexOf(w, WEEKDAYS) === date.getUTCDay());
  const isHour = (t && +H && +H < 13) || (hour === +H && hour < (h ? 13 : 24));
  // A `Date` has no leap second, so that stops at the last millisecond of its day. Finer digits are cut, never rounded
  // up.
  date.setUTCHours(hour, +m - offsetMinutes, 0, +s < 60 ? +(s + `${f}000`.slice(0, 3)) : 59_999);
  const isSecond = +s < ((+date + 1) % 864e5 ? 60 : 61);
  return isDay && isHour && +m < 60 && isSecond && +zm < 60 && Math.abs(offsetMinutes) <= 840
    ? { date, offsetMinutes }
    : undefined;
}

/** The place of a name, whole or as its first three letters, in a list of names. */
function indexOf(name: string, names: string): number {
  return names.split(' ').findIndex((each) => each === name || each.slice(0, 3) === name);
}
