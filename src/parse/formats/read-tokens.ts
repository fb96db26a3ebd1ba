import type { Fields, Token } from './tokens.js';

/**
 * Tries every way to share all of `text` among the tokens. It gives a value only if the ways that `convert` accepts
 * agree on it, so `111` in the format `Md` gives none.
 */
export function readTokens<Field extends string, Value>(
  tokens: readonly Token<Field>[],
  text: string,
  convert: (fields: Fields<Field>) => Value | undefined,
): Value | undefined {
  const fields: Fields<Field> = {};
  const values: Value[] = [];

  function readFrom(index: number, start: number): void {
    const token = tokens[index];
    if (token !== undefined) {
      for (const stretch of token.read(text, start)) {
        if (token.field !== undefined) fields[token.field] = stretch;
        readFrom(index + 1, start + stretch.length);
      }
    } else if (start === text.length) {
      const value = convert(fields);
      if (value !== undefined) values.push(value);
    }
  }

  if (text !== '') readFrom(0, 0);
  const isAmbiguous = values.length > 1 && new Set(values.map((value) => JSON.stringify(value))).size > 1;
  return isAmbiguous ? undefined : values[0];
}
