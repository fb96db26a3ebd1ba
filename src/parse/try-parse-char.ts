import { bounded } from './text.js';

const ALONE = /^\P{Cs}$/u;
/** A CRLF is one line end, and not a character before another. */
const ON_A_LINE = /^(?!\r\n)(\P{Cs})[\r\n]*$/u;

/**
 * Parses one character, which is one Unicode code point and may be a space.
 *
 * A byte-order mark before it and line ends after it are dropped. A letter with a combining accent is two code points,
 * so it gives `undefined`.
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
export function tryParseChar(text: string | null | undefined): string | undefined {
  const written = bounded(text);
  return ALONE.test(written) ? written : ON_A_LINE.exec(written.replace(/^\ufeff/, ''))?.[1];
}
