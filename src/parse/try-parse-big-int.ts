import { rangeOf } from './numbers/integer-range.js';
import { numeralReaderOf } from './numbers/locale-numeral.js';
import { readInRadix } from './numbers/radix.js';
import { optionsOf, refuse } from './options.js';
import { clean } from './text.js';

/**
 * The options of {@link tryParseInt} and {@link tryParseBigInt}.
 *
 * @example
 * ```ts
 * import { tryParseInt, type IntegerOptions } from 'nullwise/parse';
 *
 * const port: IntegerOptions = { kind: 'uint16', locale: 'en-US' };
 * tryParseInt('8,080', port); //=> 8080
 * ```
 * @group Options
 */
export interface IntegerOptions {
  /** The range that the value must be in: `uint8`, for example, allows 0 to 255. */
  readonly kind?: `${'u' | ''}int${8 | 16 | 32 | 64}` | undefined;
  /** The locale whose digits and thousands separators the text may use. */
  readonly locale?: string | undefined;
  /** The base, from 2 to 36. It is 10 by default. In base 2, 8 or 16, the digits may start with `0b`, `0o` or `0x`. */
  readonly radix?: number | undefined;
}

/**
 * Parses a whole number to a `bigint`. Text with a fraction or an exponent gives `undefined`.
 *
 * @example
 * ```ts
 * import { tryParseBigInt } from 'nullwise/parse';
 *
 * tryParseBigInt('9007199254740993'); //=> 9007199254740993n
 * tryParseBigInt('0xFF', { radix: 16 }); //=> 255n
 * tryParseBigInt('-1', { kind: 'uint64' }); //=> undefined
 * ```
 * @param text - The text to parse. `null` and `undefined` give `undefined`.
 * @param options - The range, the locale and the base. A number is ignored, so that you can pass this to `map`.
 * @group Parsers
 */
export function tryParseBigInt(text: string | null | undefined, options?: IntegerOptions | number): bigint | undefined {
  const { kind, locale, radix = 10 } = optionsOf(options, ['kind', 'locale', 'radix']);
  if (radix !== 10 && locale !== undefined) refuse('radix', radix, 'a locale writes only base 10');
  const range = kind === undefined ? undefined : rangeOf(kind);

  const value = radix === 10 ? readDecimal(clean(text), locale) : readInRadix(clean(text), radix);
  if (value === undefined || range === undefined) return value;
  return value >= range.min && value <= range.max ? value : undefined;
}

function readDecimal(text: string, locale: string | undefined): bigint | undefined {
  const numeral = numeralReaderOf(locale)(text);
  if (numeral === undefined || numeral.fraction !== undefined || numeral.exponent !== undefined) return undefined;
  return BigInt(numeral.text);
}
