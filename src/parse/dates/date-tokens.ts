import { digits, matching, oneOf } from '../formats/readers.js';
import { CLOCK_TOKENS, padded, type Token, type TokenTable } from '../formats/tokens.js';
import { whole } from '../patterns.js';
import type { DateField } from './instant.js';
import { ENGLISH, type Language, type Names } from './language.js';
import { OFFSET } from './printed-forms.js';

const OFFSET_LENGTH = 6;

/** The tokens of a date format, with the names of a language. */
export function dateTokensOf(language: Language): TokenTable<DateField> {
  function named(field: DateField, names: Names, count: number): Token<DateField> | undefined {
    // Only in English is a short name known by its length.
    const words = names.flat().filter((name) => count === 4 || language !== ENGLISH || name.length === 3);
    return count <= 4 ? { field, read: oneOf(words) } : undefined;
  }

  return {
    ...CLOCK_TOKENS,
    y: (count) => (count === 2 || count === 4 ? { field: 'year', read: digits(count, count) } : undefined),
    M: (count) => padded('month')(count) ?? named('month', language.months, count),
    d: (count) => padded('day')(count) ?? named('weekday', language.weekdays, count),
    H: padded('hour'),
    h: padded('hour12'),
    t: () => ({ field: 'period', read: oneOf(language.periods.flat()) }),
    z: () => ({ field: 'zone', read: matching(whole(OFFSET), OFFSET_LENGTH) }),
    K: (count) => (count === 1 ? { field: 'zone', read: matching(whole(`${OFFSET}|z|`), OFFSET_LENGTH) } : undefined),
  };
}
