import { digits, matching, oneOf } from '../formats/readers.js';
import { CLOCK_TOKENS, padded, tokensOf, type Token, type TokenTable } from '../formats/tokens.js';
import { whole } from '../patterns.js';
import type { DateField } from './instant.js';
import { ENGLISH, type Language, type Names } from './language.js';
import { OFFSET } from './printed-forms.js';

type DateToken = Token<DateField>;

const LONGEST_OFFSET = '+00:09:21'.length;
const THREE_LETTERS = /^\w{3}\.?$/;

/** A token for each piece of a .NET date format, with the names of a language, or what is wrong with the format. */
export function tokensOrFault(format: string, language: Language): DateToken[] | string {
  function named(field: DateField, names: Names, count: number): DateToken | undefined {
    // Only in English is a short name known by its length.
    const words = names.flat().filter((name) => count === 4 || language !== ENGLISH || THREE_LETTERS.test(name));
    return count <= 4 ? { field, read: oneOf(words) } : undefined;
  }

  const table: TokenTable<DateField> = {
    ...CLOCK_TOKENS,
    y: (count) => (count === 2 || count === 4 ? { field: 'year', read: digits(count, count) } : undefined),
    M: (count) => padded('month')(count) ?? named('month', language.months, count),
    d: (count) => padded('day')(count) ?? named('weekday', language.weekdays, count),
    H: padded('hour'),
    h: padded('hour12'),
    t: () => ({ field: 'period', read: oneOf(language.periods.flat()) }),
    z: () => zone(OFFSET),
    K: (count) => (count === 1 ? zone(`(${OFFSET}|z)?`) : undefined),
  };
  return tokensOf(format, table, language.respell);
}

function zone(source: string): DateToken {
  return { field: 'zone', read: matching(whole(source), 0, LONGEST_OFFSET) };
}
