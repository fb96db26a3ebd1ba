/** A part of a format: a symbol such as `yyyy`, or literal text. */
export interface Piece {
  /** The part as the format writes it. */
  source: string;
  /** What stands for a field. It is empty for literal text. */
  symbol: string;
  /** The literal text, without its quotes or its backslash. */
  literal: string;
}

/** A dot belongs to the optional fraction after it, even if it is escaped. */
const FRACTION = '\\\\?(?<fraction>\\.F+)';
const ESCAPED = '\\\\(?<escaped>.)';
const QUOTED = `(?<quoted>'.*?'|".*?")`;
/** A lone `T` or `Z` is text, as in ISO 8601. */
const NOT_TEXT = '(?!T(?!T)|Z(?!Z))';
/** A stray quote or backslash counts as a letter, so that it is reported. */
const LETTERS = `(?<letter>[a-zA-Z'"\\\\])\\k<letter>*`;
/** A `%` before a token means nothing. But `%F` is strftime's date, and is kept whole to be reported. */
const RUN = `${NOT_TEXT}(%(?!F))?(?<run>%F|${LETTERS})`;
const PIECE = new RegExp(`${FRACTION}|${ESCAPED}|${QUOTED}|${RUN}|.`, 'gs');

/** Splits a .NET custom format into its pieces. */
export function piecesOf(format: string): Piece[] {
  return Array.from(format.matchAll(PIECE), (match) => {
    const [source] = match;
    const { fraction, run, escaped, quoted } = match.groups ?? {};
    return { source, symbol: fraction ?? run ?? '', literal: escaped ?? quoted?.slice(1, -1) ?? source };
  });
}
