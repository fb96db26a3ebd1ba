import { durationReaderOf } from './durations/duration-format.js';
import { DEFAULT_FORMS } from './durations/standard-forms.js';
import { firstOf } from './first-of.js';
import { formatsOf, optionsOf } from './options.js';
import { clean, type Text } from './text.js';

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
   * The .NET formats that the text may be in, tried in order: `c`, `g`, `G`, or tokens of `d`, `h`, `m`, `s`, `f`, `F`.
   * As in a spreadsheet, `[h]`, `[m]` and `[s]` have no upper limit.
   */
  readonly format?: string | readonly string[] | undefined;
}

/**
 * Parses a length of time to milliseconds, from `[-][d.]hh:mm[:ss[.fffffff]]` or from ISO 8601.
 *
 * It refuses a bare number, and years and months, whose length varies. `26:00:00` needs a `format`.
 *
 * @example
 * ```ts
 * import { tryParseDuration } from 'nullwise/parse';
 *
 * ['00:01:30', '1.00:00', 'PT0.5S', 'P1M'].map(tryParseDuration); //=> [90000, 86400000, 500, undefined]
 * tryParseDuration('26:00:00', { format: '[h]:mm:ss' }); //=> 93600000
 * ```
 * @param text - The text to parse. `null` and `undefined` give `undefined`.
 * @param options - The formats. A number here is `map`'s index, and is ignored.
 * @group Parsers
 */
export function tryParseDuration(text: Text, options?: DurationOptions | number): number | undefined {
  const { format } = optionsOf(options, ['format']);
  const readers = format === undefined ? DEFAULT_FORMS : formatsOf(format, durationReaderOf);
  const written = clean(text);
  return firstOf(readers, (read) => read(written));
}
