import { datePatternOf, defaultPatternsOf, namesOf } from './date-format.js';
import { firstMatch, type Fields } from './format.js';
import { cached, formatsOf, optionsOf } from './options.js';
import { clean, type Text } from './text.js';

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
  /** The locale that names the months and days, and with no `format`, gives the order of day and month. */
  readonly locale?: string | undefined;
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

// The key is a locale, or is empty for none.
const defaultsOf = /* @__PURE__ */ cached((locale) => defaultPatternsOf(locale || 'en', !!locale));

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
  const { format, locale } = optionsOf(options, 'format', 'locale');
  const language = locale ?? 'en';
  const patterns =
    format === undefined ? defaultsOf(locale ?? '') : formatsOf(format).map((each) => datePatternOf(each, language));
  return firstMatch(clean(text), patterns, (fields) => toInstant(fields, language));
}

function toInstant(fields: Fields, locale: string): DateTimeOffset | undefined {
  const { y = '1970', M = 1, d = 1, h, H = h ?? 0, m = 0, s = 0, f = '', t, z = '+0', month, weekday } = fields;
  const indexOf = (name: string, token: string, cycle: number): number =>
    namesOf(locale, token, token + token[0]).indexOf(name.toLowerCase()) % cycle;
  const year = y[2] ? +y : +y + (+y < 50 ? 2000 : 1900);
  const monthIndex = month ? indexOf(month, 'MMM', 12) : +M - 1;
  const hour = t ? (+H % 12) + (/p/i.test(t) ? 12 : 0) : +H;
  const [, offsetHours = 0, offsetRest = 0] = /(\d\d?):?(\d\d)?$/.exec(z) ?? [];
  const offsetMinutes = +`${z[0]}1` * (+offsetHours * 60 + +offsetRest) || 0;

  const date = new Date(0);
  // Unlike `Date.UTC`, this does not take a year under 100 for one in the 1900s.
  date.setUTCFullYear(year, monthIndex, +d);
  const isDay =
    year && date.getUTCMonth() === monthIndex && (!weekday || indexOf(weekday, 'ddd', 7) === date.getUTCDay());
  const isHour = (t || h) && +H >= 1 && +H <= 12 ? true : !h && hour === +H && hour < 24;
  // A `Date` has no leap second, so that stops at the last millisecond of its day. Finer digits are cut, never rounded up.
  const isLeap = +s === 60;
  date.setUTCHours(hour, +m - offsetMinutes, 0, isLeap ? 59_999 : +s * 1000 + +f.padEnd(3, '0').slice(0, 3));
  const isSecond = isLeap ? (+date + 1) % 864e5 === 0 : +s < 60;
  return isDay && isHour && +m < 60 && isSecond && +offsetRest < 60 && Math.abs(offsetMinutes) <= 840
    ? { date, offsetMinutes }
    : undefined;
}
