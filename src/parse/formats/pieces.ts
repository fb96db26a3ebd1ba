/** A part of a format: a symbol such as `yyyy`, or literal text. */
export interface Piece {
  /** The part as the format writes it. */
  source: string;
  /** What stands for a field. It is empty for literal text. */
  symbol: string;
  /** The literal text, without its quotes or its backslash. */
  literal: string;
}

/** A dot belongs to the optional fraction after it. `%F` is kept whole, to be reported: it is strftime's date. */
const FRACTION = '(?:\\\\(?=\\.))?(\\.F+|%F)';
const ESCAPED = '\\\\(.)';
const QUOTED = `(['"])(.*?)\\3`;
/** A lone `T` or `Z` is text. A stray quote or backslash counts as a symbol, so that it is reported. */
const RUN = `(?!T(?!T)|Z(?!Z))%?(([a-zA-Z'"\\\\])\\6*)`;
const PIECE = new RegExp(`${FRACTION}|${ESCAPED}|${QUOTED}|${RUN}|.`, 'gs');

/** Splits a .NET custom format into its pieces. */
export function piecesOf(format: string): Piece[] {
  return Array.from(format.matchAll(PIECE), ([source, fraction, escaped, , quoted, run]) => ({
    source,
    symbol: fraction ?? run ?? '',
    literal: escaped ?? quoted ?? source,
  }));
}
