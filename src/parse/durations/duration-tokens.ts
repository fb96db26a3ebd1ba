import type { Reader } from '../formats/readers.js';
import { CLOCK_TOKENS, padded, tokensOf, type Token, type TokenTable } from '../formats/tokens.js';
import type { DurationField } from './milliseconds.js';

export type DurationToken = Token<DurationField>;

const TOKENS: TokenTable<DurationField> = {
  ...CLOCK_TOKENS,
  d: (count) => ({ field: 'days', read: digitsFrom(count) }),
  h: padded('hour'),
};

/** Reads `min` digits or more. It looks at the run once, so a long one takes linear time. */
function digitsFrom(min: number): Reader {
  return (text, start) => {
    const [run = ''] = /^\d*/.exec(text.slice(start)) ?? [];
    const found = [];
    for (let length = min; length <= run.length; length++) found.push(run.slice(0, length));
    return found;
  };
}

/** A token for each piece of a .NET duration format, or what is wrong with the format. */
export function tokensOrFault(format: string): DurationToken[] | string {
  return tokensOf(format, TOKENS, (literal) => literal.toLowerCase());
}
