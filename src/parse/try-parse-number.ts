import { toFloat32 } from './numbers/float32.js';
import { amountReaderOf } from './numbers/money.js';
import { hasNoOptions, optionsOf, refuse } from './options.js';
import { bounded, clean } from './text.js';

/** Too few digits to overflow, and nothing to clean. */
const SURELY_FINITE = /^-?\d{1,21}(?:\.\d+)?$/;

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
  /** `float32` rounds to a 32-bit float, and allows only its range. The default, `float64`, is a plain `number`. */
  readonly kind?: 'float32' | 'float64' | undefined;
  /** The locale whose digits and separators the text uses. */
  readonly locale?: string | undefined;
  /** A code such as `USD`. The text may then have that currency's symbol or name, and `(5)` means -5. */
  readonly currency?: string | undefined;
}

/**
 * Parses a decimal number, which may have an exponent, to the nearest `number`. If it is too large for one, the
 * result is `undefined`.
 *
 * @example
 * ```ts
 * import { tryParseNumber } from 'nullwise/parse';
 *
 * ['1.5e3', '', '1e400'].map(tryParseNumber); //=> [1500, undefined, undefined]
 * tryParseNumber('1,234', { locale: 'en-US' }); //=> 1234
 * ```
 * @param text - The text to parse. `null` and `undefined` give `undefined`.
 * @param options - The precision, the locale and the currency. A number is ignored, so that you can pass this to `map`.
 * @group Parsers
 */
export function tryParseNumber(text: string | null | undefined, options?: NumberOptions | number): number | undefined {
  if (hasNoOptions(options) && SURELY_FINITE.test(bounded(text))) return Number(text);
  const { kind = 'float64', locale, currency } = optionsOf(options, ['kind', 'locale', 'currency']);
  if (kind !== 'float32' && kind !== 'float64') refuse('kind', kind, 'use float32 or float64');

  const numeral = amountReaderOf(locale, currency)(clean(text));
  if (numeral === undefined) return undefined;
  const value = kind === 'float32' ? toFloat32(numeral) : Number(numeral.text);
  return Number.isFinite(value) ? value : undefined;
}
