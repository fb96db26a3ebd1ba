import { bounded, type Text } from './text.js';

const ALONE = /^\P{Cs}$/u;
/** A CRLF is one line end, and not a character before another. */
const ON_A_LINE = /^(?!\r\n)(\P{Cs})[\r\n]*$/u;

/**
 * Parses one Unicode code point. A space is a character, so only a byte-order mark and line ends around it are dropped.
 *
 * It refuses an empty line, half of a surrogate pair, and a letter with a combining mark, which is two code points.
 *
 * @example
 * ```ts
 * import { tryParseChar } from 'nullwise/parse';
 *
 * ['😀', ' ', 'a\r\n', 'ab'].map(tryParseChar); //=> ['😀', ' ', 'a', undefined]
 * ```
 * @param text - The text to parse. `null` and `undefined` give `undefined`.
 * @group Parsers
 */
export function tryParseChar(text: Text): string | undefined {
  const written = bounded(text);
  return ALONE.test(written) ? written : ON_A_LINE.exec(written.replace(/^\ufeff/, ''))?.[1];
}
