import { refuse } from './options.js';
import { escape, plain } from './text.js';

/** What a format matched, under the letter of each token. */
export type Fields = Partial<Record<string, string>>;

/**
 * Turns a .NET custom format into a pattern with a named group for each token.
 *
 * @param field - The pattern for a token other than a fraction, or nothing if there is no such token.
 */
export function patternOf(format: string, field: (token: string) => string | false | undefined): string {
  const seen = new Set<string | undefined>();
  return plain(format).replace(
    /(\\?\.)?(F+)|\\(.)|(['"])(.*?)\4|%?(([a-zA-SU-Y])\7*)|[^]/g,
    (all, dot, optional, escaped, quote, quoted, token = optional) => {
      if (!token) return /^['"\\%]$/.test(all) ? refuse('format', format) : escape(escaped ?? quoted ?? all);
      const pattern = /^(f{1,9}|F{1,9})$/.test(token)
        ? `(?<f>\\d{${optional ? '1,' : ''}${token.length}})`
        : field(token);
      const name = pattern && pattern.split('>')[0];
      if (!name || seen.has(name)) refuse('format', `${format} at ${token}`);
      seen.add(name);
      // With no digits, the dot before an `F` may go too.
      return optional ? `(?:${dot ? '\\.' : ''}${pattern})?` : pattern;
    },
  );
}

/** The pattern of a number that a token of one letter may write with one digit, and one of two letters must pad. */
export function digitsOf(token: string): string | false {
  return token.length < 3 && `(?<${token[0]}>\\d{${token.length},2})`;
}

/** The first value that `read` makes of the fields of a pattern that matches all of `text`, in any letter case. */
export function firstMatch<Value>(
  text: string,
  patterns: readonly string[],
  read: (fields: Fields) => Value | undefined,
): Value | undefined {
  for (const pattern of patterns) {
    const match = text ? new RegExp(`^${pattern}$`, 'i').exec(text) : null;
    const value = match?.groups && read(match.groups);
    if (value !== undefined) return value;
  }
  return undefined;
}
