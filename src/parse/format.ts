import { clean, escape, plain, type Text } from './text.js';

/** What a format matched, under a letter for each field. */
export type Fields = Partial<Record<string, string>>;

/**
 * Turns a .NET custom format into a pattern with a named group for each field. It gives nothing for a format with an
 * unknown token, an open quote, a field twice over, or no field.
 *
 * @param fieldOf - The pattern of a token other than a fraction, if there is such a token.
 */
export function patternOf(format: string, fieldOf: (token: string) => string | false): string | undefined {
  const pattern = plain(format).replace(
    /(\\?\.)?(F+)|\\(.)|(['"])(.*?)\4|%?(([a-zA-SU-Y'"\\])\7*)|./g,
    (all, dot = '', optional, escaped, _quote, quoted, token) => {
      // With no digits, the dot before an `F` may go too.
      if (optional) return `(${dot && '\\.'}(?<f>\\d{1,${optional.length}}))?`;
      if (!token) return escape(escaped ?? quoted ?? all);
      return token[0] === 'f' ? `(?<f>\\d{${token.length}})` : fieldOf(token) || '<>';
    },
  );
  return /<>|(<\w>).*\1|^[^?]*$/.test(pattern) ? undefined : pattern;
}

/** The pattern of a number that a token of one letter may write with one digit, and one of two letters must pad. */
export function digitsOf(token: string): string | false {
  return !token[2] && `(?<${token[0]}>\\d{${token.length},2})`;
}

/** The first value that `read` makes of the fields of a pattern that matches all of `text`, in any letter case. */
export function firstMatch<Value>(
  text: Text,
  patterns: readonly string[],
  read: (fields: Fields) => Value | undefined,
): Value | undefined {
  const written = clean(text);
  for (const pattern of patterns) {
    const fields = written && new RegExp(`^${pattern}$`, 'i').exec(written)?.groups;
    const value = fields ? read(fields) : undefined;
    if (value !== undefined) return value;
  }
  return undefined;
}
