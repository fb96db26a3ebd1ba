import { digits } from '../formats/readers.js';
import { CLOCK_TOKENS, padded, tokensOf, type Token, type TokenTable } from '../formats/tokens.js';
import { folded } from '../text.js';
import type { DurationField } from './milliseconds.js';

export type DurationToken = Token<DurationField>;

const TOKENS: TokenTable<DurationField> = {
  ...CLOCK_TOKENS,
  d: (count) => ({ field: 'days', read: digits(count, Infinity) }),
  h: padded('hour'),
};

/** A token for each piece of a .NET duration format, or what is wrong with the format. */
export function tokensOrFault(format: string): DurationToken[] | string {
  return tokensOf(format, TOKENS, folded);
}
