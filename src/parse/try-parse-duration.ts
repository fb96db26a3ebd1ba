import { durationReaderOf } from './durations/duration-format.js';
import { DEFAULT_FORMS } from './durations/standard-forms.js';
import { firstOf } from './first-of.js';
import { formatsOf, optionsOf } from './options.js';
import { clean } from './text.js';

/**
 * The options of {@link tryParseDuration}.
 *
 * @example
 * ```ts
 * import { tryParseDuration, type DurationOptions } from 'nullwise/parse';
 *
 * const lapTime: DurationOptions = { format: 'm:ss.ff' };
 * tryParseDuration('1:30.25', lapTime); //=> 90250
 * ```
 * @group Options
 */
export interface DurationOptions {
  /**
   * The layout of the text, such as `m:ss.ff`, or several to try in order. The letters are those of .NET. To allow more
   * than 23 hours, or 59 minutes or seconds, write `[h]`, `[m]` or `[s]`, as in a spreadsheet.
   */
  readonly format?: string | readonly string[] | undefined;
}

/**
 * `Hint` is a printed hint. Each parser has its own such type: a user's declarations
 * spell out one that is not exported, but would fail to import a shared one.
 *
 * @inline
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- the argument is there to be printed
type DurationOptionsOrIndex<Options, Hint> = Options | number | undefined;

/**
 * Parses a length of time to milliseconds, from text such as `01:30:00` or ISO 8601's `PT1H30M`.
 *
 * A bare number gives `undefined`. So does `P1M`, since months and years vary in length. `26:00:00` needs a `format`.
 *
 * @example
 * ```ts
 * import { tryParseDuration } from 'nullwise/parse';
 *
 * ['00:01:30', 'PT0.5S', 'P1M'].map(tryParseDuration); //=> [90000, 500, undefined]
 * tryParseDuration('26:00:00', { format: '[h]:mm:ss' }); //=> 93600000
 * ```
 * @param text - The text to parse. `null` and `undefined` give `undefined`.
 * @param options - The formats. A number is ignored, so that you can pass this to `map`.
 * @group Parsers
 */
export function tryParseDuration(
  text: string | null | undefined,
  options?: DurationOptionsOrIndex<DurationOptions, 'a format goes in an object: { format }'>,
): number | undefined {
  const { format } = optionsOf(options, ['format']);
  const readers = format === undefined ? DEFAULT_FORMS : formatsOf(format, durationReaderOf);
  const written = clean(text);
  return firstOf(readers, (read) => read(written));
}
