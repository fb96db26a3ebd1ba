import { amountReaderOf } from './numbers/money.js';
import { optionsOf } from './options.js';
import { clean } from './text.js';

/**
 * The options of {@link tryParseDecimal}.
 *
 * @example
 * ```ts
 * import { tryParseDecimal, type DecimalOptions } from 'nullwise/parse';
 *
 * const french: DecimalOptions = { locale: 'fr-FR' };
 * tryParseDecimal('1 234,50', french); //=> '1234.50'
 * ```
 * @group Options
 */
export interface DecimalOptions {
  /** The locale whose digits and separators the text uses. */
  readonly locale?: string | undefined;
  /** A code such as `USD`. The text may then have that currency's symbol or name, and `(5)` means -5. */
  readonly currency?: string | undefined;
}

/**
 * Parses a decimal number to a plain string that keeps every digit, for money and `numeric` columns.
 *
 * Zeros at the end are kept, so `7.10` stays `7.10`. Text with an exponent gives `undefined`.
 *
 * @example
 * ```ts
 * import { tryParseDecimal } from 'nullwise/parse';
 *
 * ['+007.10', '.5', '1e3'].map(tryParseDecimal); //=> ['7.10', '0.5', undefined]
 * tryParseDecimal('($1,234.50)', { locale: 'en-US', currency: 'USD' }); //=> '-1234.50'
 * ```
 * @param text - The text to parse. `null` and `undefined` give `undefined`.
 * @param options - The locale and the currency. A number is ignored, so that you can pass this to `map`.
 * @group Parsers
 */
export function tryParseDecimal(
  text: string | null | undefined,
  options?: DecimalOptions | number,
): string | undefined {
  const { locale, currency } = optionsOf(options, ['locale', 'currency']);
  const numeral = amountReaderOf(locale, currency)(clean(text));
  if (numeral === undefined || numeral.exponent !== undefined) return undefined;

  const { whole, fraction = '' } = numeral;
  const isNegative = numeral.text.startsWith('-') && /[1-9]/.test(numeral.text);
  const integer = whole.replace(/^0+/, '').padStart(1, '0');
  return (isNegative ? '-' : '') + integer + (fraction === '' ? '' : `.${fraction}`);
}
