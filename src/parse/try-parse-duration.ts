import { digitsOf, firstMatch, patternOf, type Fields } from './format.js';
import { formatsOf, optionsOf, refuse } from './options.js';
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
  /** The .NET formats that the text may be in, tried in order: `c`, `g`, `G`, or tokens of `d`, `h`, `m`, `s`, `f`, `F`. */
  readonly format?: string | readonly string[] | undefined;
}

const CLOCK = '(?<h>\\d\\d?):(?<m>\\d\\d?)(:(?<s>\\d\\d?)(\\.(?<f>\\d{1,7}))?)?';
const STANDARD: Fields = {
  c: `((?<d>\\d+)\\.)?${CLOCK}`,
  g: `((?<d>\\d+):(?=.*:.*:))?${CLOCK}`,
  G: `(?<d>\\d+):(?=.*\\.)${CLOCK}`,
};
// A `#` is a number, which may have a fraction if it comes last. Years and months have no fixed length, unless zero.
const ISO = '(?<iso>P)(?=.)(0+Y)?(0+M)?(<w#W)?(<d#D)?(T(?=.)(<h#H)?(<m#M)?(<s#S)?)?'.replace(
  /<(.)#/g,
  '(?<$1>\\d+([.,]\\d+(?=.$))?)',
);

/**
 * Parses a length of time to milliseconds, from `[-][d.]hh:mm[:ss[.fffffff]]` or from ISO 8601.
 *
 * It refuses a bare number, `24:00:00`, and years and months, whose length varies.
 *
 * @example
 * ```ts
 * import { tryParseDuration } from 'nullwise/parse';
 *
 * ['00:01:30', '1.00:00', 'PT0.5S', 'P1M'].map(tryParseDuration); //=> [90000, 86400000, 500, undefined]
 * ```
 * @param options - A number here is taken for the index that `map` passes, and is ignored.
 * @group Parsers
 */
export function tryParseDuration(text: Text, options?: DurationOptions | number): number | undefined {
  const { format } = optionsOf(options, 'format');
  const patterns = format === undefined ? [STANDARD.c, STANDARD.g, ISO] : formatsOf(format).map(patternFor);
  return firstMatch(
    clean(text),
    patterns.map((pattern) => `(?<sign>[+-]?)${pattern}`),
    toMilliseconds,
  );
}

function patternFor(format: string): string {
  if (format.length < 2) return STANDARD[format] ?? refuse('format', format);
  return patternOf(format, (token) =>
    token[0] === 'd'
      ? `(?<d>\\d{${token.length},${token[1] ? token.length : 8}})`
      : /[hms]/.test(token) && digitsOf(token),
  );
}

function toMilliseconds({ sign, iso, w, d, h = '0', m = '0', s = '0', f = '' }: Fields): number | undefined {
  if (!iso && (+h > 23 || +m > 59 || +s > 59)) return undefined;
  // Whole numbers of a unit as small as the longest fraction needs, so that the sum is rounded once.
  const amounts = [w, d, h, m, f ? `${s}.${f}` : s].map((amount = '') => amount.split(/[.,]/));
  const places = Math.max(...amounts.map(([, fraction = '']) => fraction.length));
  const total = amounts.reduce(
    (sum, [whole, fraction = ''], index) =>
      sum * BigInt([1, 7, 24, 60, 60][index] as number) + BigInt(whole + fraction.padEnd(places, '0')),
    0n,
  );
  const milliseconds = +`${sign}${total}e${3 - places}`;
  // The range of a TimeSpan: 2 ** 63 ticks of 100 nanoseconds.
  return Math.abs(milliseconds) <= 2 ** 63 / 1e4 ? milliseconds || 0 : undefined;
}
