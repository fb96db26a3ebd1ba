import type { Nullish } from '../core/nullish.js';

/** What a parser takes. */
export type Text = string | Nullish;

const MAX_LENGTH = 10_000;

/** The text, or an empty one, which no parser accepts, if it is absent or too long. */
export function bounded(text: Text): string {
  return typeof text === 'string' && text.length <= MAX_LENGTH ? text : '';
}

/**
 * Text as people type it: plain spaces, minus and apostrophe, and none of the invisible marks that come with pasting.
 */
export function plain(text: string): string {
  return text
    .replace(/[\u061c\u200b\u200e\u200f]/g, '')
    .replace(/\p{Zs}/gu, ' ')
    .replace(/\u2212/g, '-')
    .replace(/\u2019/g, "'");
}

/** The text to parse, in lower case. `trim` takes a byte-order mark and line ends too. */
export function clean(text: Text): string {
  return plain(bounded(text)).trim().toLowerCase();
}

/** A pattern that matches just `text`. */
export function escape(text: string): string {
  return text.replace(/\W/g, '\\$&');
}
