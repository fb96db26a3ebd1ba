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
function toFloat32([all, , whole, fraction = '', exponent = '']: Numeral): number {
  const near = Math.fround(+all * (1 - 2 ** -50));
  const far = Math.fround(+all * (1 + 2 ** -50));
  if (near === far) return near;
  const halfway = (Math.abs(near) + Math.min(Math.abs(far), 2 ** 128)) / 2;
  // Both sides are scaled by 2 ** 150 and by 10 ** 20_000, which makes them whole numbers.
  const excess =
    BigInt(whole + fraction) * 2n ** 150n * 10n ** BigInt(20_000 + +exponent - fraction.length) -
    BigInt(halfway * 2 ** 150) * 10n ** 20_000n;
  return excess > 0 ? far : excess < 0 ? near : Math.fround(+all);
}
