import { numeralOf } from './numeral.js';
import { optionsOf } from './options.js';
import type { Text } from './text.js';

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
}

/**
 * Parses a decimal number to a plain string that keeps every digit, for money and `numeric` columns.
 *
 * Trailing zeros stay, since they give the scale. It refuses an exponent.
 *
 * @example
 * ```ts
 * import { tryParseDecimal } from 'nullwise/parse';
 *
 * ['+007.10', '.5', '-0.0', '1e3'].map(tryParseDecimal); //=> ['7.10', '0.5', '0.0', undefined]
 * ```
 * @param options - A number here is taken for the index that `map` passes, and is ignored.
 * @group Parsers
 */
export function tryParseDecimal(text: Text, options?: DecimalOptions | number): string | undefined {
  const numeral = numeralOf(text, optionsOf(options, 'locale').locale);
  if (!numeral || numeral[4]) return undefined;
  const [all, , whole, fraction] = numeral;
  return (/^-.*[1-9]/.test(all) ? '-' : '') + BigInt(whole) + (fraction ? `.${fraction}` : '');
}
