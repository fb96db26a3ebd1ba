import { readShortInteger } from './numbers/short-integer.js';
import { hasNoOptions } from './options.js';
import { bounded } from './text.js';
import { tryParseBigInt, type IntegerOptions } from './try-parse-big-int.js';

/**
 * Parses a whole number that a `number` holds exactly. For larger ones there is {@link tryParseBigInt}.
 *
 * @example
 * ```ts
 * import { tryParseInt } from 'nullwise/parse';
 *
 * ['42', '', '12px', '1.5'].map(tryParseInt); //=> [42, undefined, undefined, undefined]
 * tryParseInt('ff', { radix: 16 }); //=> 255
 * tryParseInt('256', { kind: 'uint8' }); //=> undefined
 * ```
 * @param text - The text to parse. `null` and `undefined` give `undefined`.
 * @param options - The range, the locale and the base. A number is ignored, so that you can pass this to `map`.
 * It is not a radix.
 * @group Parsers
 */
export function tryParseInt(text: string | null | undefined, options?: IntegerOptions | number): number | undefined {
  const short = hasNoOptions(options) ? readShortInteger(bounded(text)) : undefined;
  if (short !== undefined) return short;

  const value = tryParseBigInt(text, options);
  return value !== undefined && Number.isSafeInteger(Number(value)) ? Number(value) : undefined;
}
