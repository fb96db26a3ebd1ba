import { cached } from '../cached.js';
import { firstOf } from '../first-of.js';
import { piecesOf, type Piece } from '../formats/pieces.js';
import { readTokens } from '../formats/read-tokens.js';
import { digits, oneOf } from '../formats/readers.js';
import { CLOCK_TOKENS, padded, tokensOf, type Token, type TokenTable } from '../formats/tokens.js';
import { refuse } from '../options.js';
import { plain } from '../text.js';
import { millisecondsOf, type DurationField } from './milliseconds.js';
import { STANDARD_FORMATS, type DurationReader } from './standard-forms.js';

type DurationToken = Token<DurationField>;

const TOKENS: TokenTable<DurationField> = {
  ...CLOCK_TOKENS,
  d: (count) => ({ field: 'days', read: digits(count, Infinity) }),
  h: padded('hour'),
};
const SIGN: DurationToken = { field: 'sign', read: oneOf(['', '+', '-']) };
const ELAPSED_FIELDS: Partial<Record<string, DurationField>> = { h: 'hours', m: 'minutes', s: 'seconds' };
/** No amount in the range of a duration has more. */
const MAX_ELAPSED_DIGITS = 15;

/** The reader of a duration format. For a wrong one it throws, with the right one if that can be told. */
export const durationReaderOf: (format: string) => DurationReader = cached((format) => compile(plain(format)));

function compile(format: string): DurationReader {
  if (format.length === 1) return STANDARD_FORMATS.get(format) ?? refuse('format', format, 'use c, g or G');

  const tokens = tokensOrFault(format);
  if (typeof tokens === 'string') {
    const meant = withOurTokens(format);
    refuse('format', format, typeof tokensOrFault(meant) === 'string' ? tokens : `${tokens}; use ${meant}`);
  }
  // In .NET the brackets of `[h]` are literal text, so a text that has them is read that way.
  const elapsed = withElapsedUnits(tokens, piecesOf(format));
  const readings = (elapsed.length < tokens.length ? [elapsed, tokens] : [tokens]).map((each) => [SIGN, ...each]);
  return (text) => firstOf(readings, (reading) => readTokens(reading, text, millisecondsOf));
}

function tokensOrFault(format: string): DurationToken[] | string {
  return tokensOf(piecesOf(format), TOKENS, (literal) => literal.toLowerCase());
}

/** Replaces the three tokens of each `[h]`, `[m]` or `[s]` with one that has no upper limit, as in a spreadsheet. */
function withElapsedUnits(tokens: readonly DurationToken[], pieces: readonly Piece[]): DurationToken[] {
  const elapsed = pieces.map(({ symbol }, index): DurationToken | undefined => {
    const field = ELAPSED_FIELDS[symbol.charAt(0)];
    const isBracketed = pieces[index - 1]?.source === '[' && pieces[index + 1]?.source === ']';
    return field !== undefined && isBracketed ? { field, read: digits(symbol.length, MAX_ELAPSED_DIGITS) } : undefined;
  });
  return tokens.flatMap((token, index) => {
    const isBracket = (elapsed[index - 1] ?? elapsed[index + 1]) !== undefined;
    return isBracket ? [] : (elapsed[index] ?? token);
  });
}

/** A format with the capitals of date formats and other libraries replaced: `HH:MM:SS.SSS` is `hh:mm:ss.fff`. */
function withOurTokens(format: string): string {
  let hasSeconds = false;
  return piecesOf(format)
    .map(({ source, symbol }) => {
      if (!/^[dhms]/i.test(symbol)) return source;
      if (!/^s/i.test(symbol)) return source.toLowerCase();
      if (hasSeconds) return 'f'.repeat(symbol.length);
      hasSeconds = true;
      return source.toLowerCase();
    })
    .join('');
}
