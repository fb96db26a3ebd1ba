import type { DateTimeOffset } from '../date-time-offset.js';
import { readTokens } from '../formats/read-tokens.js';
import { refuse } from '../options.js';
import { tokensOrFault } from './date-tokens.js';
import { withOurTokens } from './foreign-tokens.js';
import { instantOf } from './instant.js';
import { ENGLISH, type Language } from './language.js';
import { withMonthAndMinuteMended } from './month-or-minute.js';

/** Reads clean text as a date. */
export type DateReader = (text: string) => DateTimeOffset | undefined;

/** These are the same in every locale. */
const STANDARD_FORMATS: Partial<Record<string, string>> = {
  o: 'yyyy-MM-ddTHH:mm:ss.fffffffK',
  r: 'ddd, dd MMM yyyy HH:mm:ss "GMT"',
  s: 'yyyy-MM-ddTHH:mm:ss',
  u: 'yyyy-MM-dd HH:mm:ssZ',
};

/** Makes the reader of a date format. For a wrong one it throws, with the right one if that can be told. */
export function compileDateFormat(format: string, language: Language): DateReader {
  if (format.length === 1) {
    const standard = STANDARD_FORMATS[format.toLowerCase()] ?? refuse('format', format, 'use o, r, s or u');
    return compileDateFormat(standard, ENGLISH);
  }

  const tokens = swapsMonthAndMinute(format) ? 'M is the month, m the minute' : tokensOrFault(format, language);
  if (typeof tokens === 'string') {
    const meant = withMonthAndMinuteMended(withOurTokens(format));
    refuse('format', format, isValid(meant) ? `${tokens}; use ${meant}` : tokens);
  }
  return (text) => readTokens(tokens, language.respell(text), (fields) => instantOf(fields, language));
}

/** `yyyy-MM-dd mm` swaps nothing, since mending it would give it two months. */
function swapsMonthAndMinute(format: string): boolean {
  const mended = withMonthAndMinuteMended(format);
  return mended !== format && isValid(mended);
}

function isValid(format: string): boolean {
  return typeof tokensOrFault(format, ENGLISH) !== 'string';
}
