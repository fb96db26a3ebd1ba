import { cached } from '../../core/cached.js';
import { firstOf } from '../first-of.js';
import { piecesOf } from '../formats/pieces.js';
import { readTokens } from '../formats/read-tokens.js';
import { oneOf } from '../formats/readers.js';
import { refuse } from '../options.js';
import { plain } from '../text.js';
import { tokensOrFault, type DurationToken } from './duration-tokens.js';
import { millisecondsOf } from './milliseconds.js';
import { spreadsheetTokensOf } from './spreadsheet-tokens.js';
import { STANDARD_FORMATS, type DurationReader } from './standard-forms.js';

const SIGN: DurationToken = { field: 'sign', read: oneOf(['', '+', '-']) };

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
  const spreadsheetTokens = spreadsheetTokensOf(format);
  const readings = spreadsheetTokens === undefined ? [tokens] : [spreadsheetTokens, tokens];
  const signed = readings.map((reading) => [SIGN, ...reading]);
  return (text) => firstOf(signed, (reading) => readTokens(reading, text, millisecondsOf));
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
