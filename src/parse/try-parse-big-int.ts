import { numeralOf } from './numeral.js';
import { optionsOf, refuse } from './options.js';
import type { Text } from './text.js';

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
  /** The range that the value must lie in. */
  readonly kind?: `${'u' | ''}int${8 | 16 | 32 | 64}` | undefined;
  /** The locale whose digits and group separators the text may use. */
  readonly locale?: string | undefined;
}

/**
 * Parses a whole number in decimal digits, of any size or within a `kind`. It refuses a fraction and an exponent.
 *
 * @example
 * ```ts
 * import { tryParseBigInt } from 'nullwise/parse';
 *
 * tryParseBigInt('9007199254740993'); //=> 9007199254740993n
 * tryParseBigInt('-1', { kind: 'uint64' }); //=> undefined
 * ```
 * @param options - A number here is taken for the index that `map` passes, and is ignored.
 * @group Parsers
 */
export function tryParseBigInt(text: Text, options?: IntegerOptions | number): bigint | undefined {
  const { kind, locale } = optionsOf(options, 'kind', 'locale');
  const [, unsigned, bits] = kind === undefined ? [] : (/^(u?)int(8|16|32|64)$/.exec(kind) ?? refuse('kind', kind));
  const numeral = numeralOf(text, locale);
  if (!numeral || /[.e]/.test(numeral[0])) return undefined;
  const value = BigInt(numeral[0]);
  return !bits || BigInt[unsigned ? 'asUintN' : 'asIntN'](+bits, value) === value ? value : undefined;
}
