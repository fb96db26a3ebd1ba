import type { Nullish } from '../core/nullish.js';

/**
 * What a parser takes.
 *
 * @inline
 */
export type Text = string | Nullish;

const MAX_LENGTH = 10_000;
const BEYOND_PRINTABLE_ASCII = /[^ -~]/;

/** The text, or an empty one, which no parser accepts, if it is absent or too long. */
export function bounded(text: Text): string {
  return typeof text === 'string' && text.length <= MAX_LENGTH ? text : '';
}

/**
 * Text as people type it: plain spaces, minus and apostrophe, and none of the invisible marks that come with pasting.
 */
export function plain(text: string): string {
  if (!BEYOND_PRINTABLE_ASCII.test(text)) return text;
  return text
    .replace(/[\p{Bidi_Control}\u200b]/gu, '')
    .replace(/\p{Zs}/gu, ' ')
    .replace(/\u2212/g, '-')
    .replace(/\u2019/g, "'");
}

/** The text to parse, in lower case. `trim` takes a byte-order mark and line ends too. */
export function clean(text: Text): string {
  return plain(bounded(text)).trim().toLowerCase();
}
