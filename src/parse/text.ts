const MAX_LENGTH = 10_000;
const BEYOND_PRINTABLE_ASCII = /[^ -~]/;
/** The wide twins of ASCII and of currency signs, which East Asian keyboards type. */
const FULL_WIDTH = /[\uff01-\uff5e\uffe0-\uffe6]/g;

/** The text, or an empty one, which no parser accepts, if it is absent or too long. */
export function bounded(text: string | null | undefined): string {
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

/** Plain text in one width and in lower case. */
export function folded(text: string): string {
  if (!BEYOND_PRINTABLE_ASCII.test(text)) return text.toLowerCase();
  return plain(text)
    .replace(FULL_WIDTH, (char) => char.normalize('NFKC'))
    .toLowerCase();
}

/** The text to parse. `trim` takes a byte-order mark and line ends too. */
export function clean(text: string | null | undefined): string {
  return folded(bounded(text)).trim();
}
