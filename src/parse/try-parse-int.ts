import { hasNoOptions } from './options.js';
import { bounded, type Text } from './text.js';
import { tryParseBigInt, type IntegerOptions } from './try-parse-big-int.js';

/** Any number of up to 15 digits is safe. A minus before a zero is left out, since `Number` could make it `-0`. */
const SURELY_SAFE = /^(?:-(?!0))?\d{1,15}$/;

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
 * @param options - A number here is taken for the index that `map` passes, and is ignored: it is not a radix.
 * @group Parsers
 */
export function tryParseInt(text: Text, options?: IntegerOptions | number): number | undefined {
  if (hasNoOptions(options) && SURELY_SAFE.test(bounded(text))) return Number(text);
  const value = tryParseBigInt(text, options);
  return value !== undefined && Number.isSafeInteger(Number(value)) ? Number(value) : undefined;
}
