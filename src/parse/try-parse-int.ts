import type { Text } from './text.js';
import { tryParseBigInt, type IntegerOptions } from './try-parse-big-int.js';

/**
 * Parses a whole number in decimal digits that a `number` holds exactly. For larger ones there is
 * {@link tryParseBigInt}.
 *
 * @example
 * ```ts
 * import { tryParseInt } from 'nullwise/parse';
 *
 * ['42', '', '12px', '1.5'].map(tryParseInt); //=> [42, undefined, undefined, undefined]
 * tryParseInt('256', { kind: 'uint8' }); //=> undefined
 * ```
 * @param options - A number here is taken for the index that `map` passes, and is ignored: it is not a radix.
 * @group Parsers
 */
export function tryParseInt(text: Text, options?: IntegerOptions | number): number | undefined {
  const value = Number(tryParseBigInt(text, options));
  return Number.isSafeInteger(value) ? value : undefined;
}
