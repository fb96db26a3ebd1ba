import { numeralOf, type Numeral } from './numeral.js';
import { optionsOf, refuse } from './options.js';
import type { Text } from './text.js';

/**
 * The options of {@link tryParseNumber}.
 *
 * @example
 * ```ts
 * import { tryParseNumber, type NumberOptions } from 'nullwise/parse';
 *
 * const german: NumberOptions = { locale: 'de-DE' };
 * tryParseNumber('1.234,5', german); //=> 1234.5
 * ```
 * @group Options
 */
export interface NumberOptions {
  /** The precision to round to, and the range. It is `float64` by default. */
  readonly kind?: 'float32' | 'float64' | undefined;
  /** The locale whose digits and separators the text uses. */
  readonly locale?: string | undefined;
}

/**
 * Parses a decimal number, with an optional exponent, to the nearest finite float. It refuses one that overflows.
 *
 * @example
 * ```ts
 * import { tryParseNumber } from 'nullwise/parse';
 *
 * ['1.5e3', '', '0x10', '1e400', '1,234'].map(tryParseNumber); //=> [1500, undefined, undefined, undefined, undefined]
 * ```
 * @param options - A number here is taken for the index that `map` passes, and is ignored.
 * @group Parsers
 */
export function tryParseNumber(text: Text, options?: NumberOptions | number): number | undefined {
  const { kind = 'float64', locale } = optionsOf(options, 'kind', 'locale');
  if (!/^float(32|64)$/.test(kind)) refuse('kind', kind);
  const numeral = numeralOf(text, locale);
  const value = numeral && (kind === 'float32' ? toFloat32(numeral) : +numeral[0]);
  return Number.isFinite(value) ? (value as number) : undefined;
}

// Rounding to a double and then to a float errs when the double falls just halfway between two floats. There the digits
// decide.
function toFloat32([all, sign, whole, fraction = '', exponent = '']: Numeral): number {
  const size = Math.abs(+all);
  const below = Math.fround(size * (1 - 2 ** -50));
  const above = Math.fround(size * (1 + 2 ** -50));
  if (below === above) return Math.fround(+all);
  const halfway = (below + Math.min(above, 2 ** 128)) / 2;
  const power = BigInt(+exponent - fraction.length);
  // Scaled by 2 ** 150, every halfway point is a whole number.
  const excess =
    (BigInt(whole + fraction) << 150n) * 10n ** (power > 0 ? power : 0n) -
    BigInt(halfway * 2 ** 150) * 10n ** (power > 0 ? 0n : -power);
  return +`${sign}1` * (excess > 0 ? above : excess < 0 ? below : Math.fround(halfway));
}
