import { bounded, type Text } from './text.js';

/** A byte-order mark, anything but half of a surrogate pair, and line ends. */
const ONE_CHARACTER = /^\ufeff?(\P{Cs})[\n\r]*$/u;

/**
 * Parses one Unicode code point. A space is a character, so only a byte-order mark and line ends around it are dropped.
 *
 * It refuses half of a surrogate pair, and a letter with a combining mark, which is two code points.
 *
 * @example
 * ```ts
 * import { tryParseChar } from 'nullwise/parse';
 *
 * ['😀', ' ', 'a\r\n', 'ab'].map(tryParseChar); //=> ['😀', ' ', 'a', undefined]
 * ```
 * @group Parsers
 */
export function tryParseChar(text: Text): string | undefined {
  return ONE_CHARACTER.exec(bounded(text))?.[1];
}
