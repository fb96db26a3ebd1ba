import { tryParseDateTimeOffset, type DateOptions } from './try-parse-date-time-offset.js';

/**
 * `Hint` is a printed hint. Each parser has its own such type: a user's declarations
 * spell out one that is not exported, but would fail to import a shared one.
 *
 * @inline
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- the argument is there to be printed
type DateOptionsOrIndex<Options, Hint> = Options | number | undefined;

/**
 * Parses a date, with or without a time. Text with no time zone is taken to be in UTC, on every machine.
 *
 * With no options, it reads ISO 8601 and what common programs print. `03/04/2024` could be in March or in April, so it
 * needs a `locale` or a `format`.
 *
 * @example
 * ```ts
 * import { tryParseDate } from 'nullwise/parse';
 *
 * tryParseDate('5 March 2024 10:20'); //=> new Date('2024-03-05T10:20Z')
 * tryParseDate('2023-02-30'); //=> undefined
 * tryParseDate('5. März 2024', { locale: 'de-DE' }); //=> new Date('2024-03-05')
 * tryParseDate('03/04/2024', { format: 'dd/MM/yyyy' }); //=> new Date('2024-04-03')
 * ```
 * @param text - The text to parse. `null` and `undefined` give `undefined`.
 * @param options - The formats and the locale. A number is ignored, so that you can pass this to `map`.
 * @group Parsers
 */
export function tryParseDate(
  text: string | null | undefined,
  options?: DateOptionsOrIndex<DateOptions, 'a format goes in an object: { format }'>,
): Date | undefined {
  return tryParseDateTimeOffset(text, options)?.date;
}
