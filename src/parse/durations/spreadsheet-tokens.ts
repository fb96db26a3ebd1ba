import { piecesOf } from '../formats/pieces.js';
import { digits } from '../formats/readers.js';
import { tokensOrFault, type DurationToken } from './duration-tokens.js';
import type { DurationField } from './milliseconds.js';

const ELAPSED_FIELDS: Partial<Record<string, DurationField>> = { h: 'hours', m: 'minutes', s: 'seconds' };
/** No amount in the range of a duration has more. */
const MAX_ELAPSED_DIGITS = 15;
const ZEROS_AFTER_SECONDS = /(?<=s\]?[.,])0+$/;

/**
 * The tokens of a format as a spreadsheet means it, if that differs from .NET: `[h]`, `[m]` and `[s]` have no upper
 * limit, and `ss.00` has a fraction.
 */
export function spreadsheetTokensOf(format: string): DurationToken[] | undefined {
  const withFraction = format.replace(ZEROS_AFTER_SECONDS, (zeros) => 'f'.repeat(zeros.length));
  const tokens = tokensOrFault(withFraction);
  if (typeof tokens === 'string') return undefined;

  const elapsed = piecesOf(withFraction).map(({ symbol }, index, pieces): DurationToken | undefined => {
    const field = ELAPSED_FIELDS[symbol.charAt(0)];
    const isBracketed = pieces[index - 1]?.source === '[' && pieces[index + 1]?.source === ']';
    return field !== undefined && isBracketed ? { field, read: digits(symbol.length, MAX_ELAPSED_DIGITS) } : undefined;
  });
  if (withFraction === format && elapsed.every((token) => token === undefined)) return undefined;

  return tokens.flatMap((token, index) => {
    const isBracket = (elapsed[index - 1] ?? elapsed[index + 1]) !== undefined;
    return isBracket ? [] : (elapsed[index] ?? token);
  });
}
