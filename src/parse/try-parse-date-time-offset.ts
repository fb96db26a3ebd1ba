import type { DateTimeOffset } from './date-time-offset.js';
import { NO_LOCALE, readersOf } from './dates/date-readers.js';
import { firstOf } from './first-of.js';
import { formatsOf, optionsOf } from './options.js';
import { clean } from './text.js';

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
  /** The layout of the text, such as `dd/MM/yyyy`, or several to try in order. Nothing else is then accepted. */
  readonly format?: string | readonly string[] | undefined;
  /** The locale that sets the names and the digits. With no `format`, it also sets the order of day and month. */
  readonly locale?: string | undefined;
}

/**
 * `Hint` is a printed hint. Each parser has its own such type: a user's declarations
 * spell out one that is not exported, but would fail to import a shared one.
 *
 * @inline
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- the argument is there to be printed
type OffsetOptionsOrIndex<Options, Hint> = Options | number | undefined;

/**
 * Parses a date as {@link tryParseDate} does, and also gives its offset from UTC. That is 0 if the text has no zone.
 *
 * @example
 * ```ts
 * import { tryParseDateTimeOffset } from 'nullwise/parse';
 *
 * const sent = tryParseDateTimeOffset('2024-03-05T10:20+05:30');
 * sent; //=> { date: new Date('2024-03-05T04:50Z'), offsetMinutes: 330 }
 * ```
 * @param text - The text to parse. `null` and `undefined` give `undefined`.
 * @param options - The formats and the locale. A number is ignored, so that you can pass this to `map`.
 * @group Parsers
 */
export function tryParseDateTimeOffset(
  text: string | null | undefined,
  options?: OffsetOptionsOrIndex<DateOptions, 'a format goes in an object: { format }'>,
): DateTimeOffset | undefined {
  const { format, locale } = optionsOf(options, ['format', 'locale']);
  const { anyForm, inFormat } = locale === undefined ? NO_LOCALE : readersOf(locale);
  const written = clean(text);
  return format === undefined ? anyForm(written) : firstOf(formatsOf(format, inFormat), (read) => read(written));
}
