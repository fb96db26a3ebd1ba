import { digitsOf, firstMatch, patternOf, type Fields } from './format.js';
import { formatsOf, optionsOf } from './options.js';
import type { Text } from './text.js';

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
   */
  readonly format?: string | readonly string[] | undefined;
}

const CLOCK = '(?<h>\\d\\d?):(?<m>\\d\\d?)(:(?<s>\\d\\d?)(\\.(?<f>\\d{1,7}))?)?';
const STANDARD = new Map([
  ['c', `((?<d>\\d+)\\.)?${CLOCK}`],
  ['g', `((?<d>\\d+):(?=.*:.*:))?${CLOCK}`],
  ['G', `(?<d>\\d+):(?=.*\\.)${CLOCK}`],
]);
// A `#` and its unit stand for an amount, which may have a fraction if it comes last. Years and months must be zero.
const ISO = '(?<iso>P)(?=.)(0Y)?(0M)?#w#d(T(?=.)#h#m#s)?'.replace(/#(.)/g, '((?<$1>\\d+([.,]\\d+(?=.$))?)$1)?');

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
  const patterns =
    format === undefined
      ? [...STANDARD.values(), ISO]
      : formatsOf(format, (each) => (each[1] ? patternOf(each, fieldOf) : STANDARD.get(each)));
  return firstMatch(
    text,
    patterns.map((pattern) => `(?<sign>[+-]?)${pattern}`),
    toMilliseconds,
  );
}

function fieldOf(token: string): string | false {
  return token[0] === 'd' ? `(?<d>\\d{${token.length},})` : /[hms]/.test(token) && digitsOf(token);
}

function toMilliseconds({ sign, iso, w = '0', d = '0', h = '0', m = '0', s = '0', f }: Fields): number | undefined {
  // Scaling in the text keeps 1.005 seconds at 1005, where multiplying would give 1004.999….
  const scaled = (amount: string): number => +`${sign}${amount.replace(',', '.')}e3`;
  const total =
    scaled(w) * 604_800 + scaled(d) * 86_400 + scaled(h) * 3600 + scaled(m) * 60 + scaled(f ? `${s}.${f}` : s);
  // The range is a TimeSpan's: 2 ** 63 ticks of 100 nanoseconds.
  return (iso || (+h < 24 && +m < 60 && +s < 60)) && Math.abs(total) <= 2 ** 63 / 1e4 ? total || 0 : undefined;
}
