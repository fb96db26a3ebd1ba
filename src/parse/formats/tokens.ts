import { piecesOf } from './pieces.js';
import { digits, matching, oneOf, type TokenReader } from './readers.js';

/** What a text says for each field, as it is written. */
export type Fields<Field extends string> = { [Name in Field]?: string | undefined };

/** A step of a compiled format. Literal text fills no field. */
export interface Token<Field extends string> {
  field?: Field;
  read: TokenReader;
}

/** For each letter, the token that a run of so many of it stands for, if any. */
export type TokenTable<Field extends string> = Partial<Record<string, (count: number) => Token<Field> | undefined>>;

/** A number that one letter may write with one digit, and two letters must pad. */
export function padded<Field extends string>(field: Field): (count: number) => Token<Field> | undefined {
  return (count) => (count <= 2 ? { field, read: digits(count, 2) } : undefined);
}

/** The tokens that dates and durations share. */
export const CLOCK_TOKENS: TokenTable<'minute' | 'second' | 'fraction'> = {
  m: padded('minute'),
  s: padded('second'),
  f: (count) => ({ field: 'fraction', read: digits(count, count) }),
  F: (count) => ({ field: 'fraction', read: digits(0, count) }),
  // This is `.F`, `.FF` and so on: with no digits, the dot goes too.
  '.': (count) => ({ field: 'fraction', read: matching(/^(\.\d+)?$/, 0, count) }),
};

/**
 * The tokens of a format, or what is wrong with it.
 *
 * @param respell - Gives literal text the spelling that the text to parse will have.
 */
export function tokensOf<Field extends string>(
  format: string,
  table: TokenTable<Field>,
  respell: (text: string) => string,
): Token<Field>[] | string {
  const tokens: Token<Field>[] = [];
  for (const { source, symbol, literal } of piecesOf(format)) {
    const token = symbol === '' ? { read: oneOf([respell(literal)]) } : table[symbol.charAt(0)]?.(symbol.length);
    if (token === undefined) return `${source} is not a token`;
    if (token.field !== undefined && tokens.some(({ field }) => field === token.field)) {
      return `${source} repeats the ${token.field}`;
    }
    tokens.push(token);
  }
  return tokens.some(({ field }) => field !== undefined) ? tokens : 'it has no token';
}
