import { plain } from '../text.js';

/** A part of a format: a symbol such as `yyyy`, or literal text. */
export interface Piece {
  /** The part as the format writes it. */
  source: string;
  /** What stands for a field. It is empty for literal text. */
  symbol: string;
  /** The literal text, without its quotes or its backslash. */
  literal: string;
}

const PIECE = new RegExp(
  [
    // A dot belongs to the optional fraction after it.
    /\\?(?<fraction>\.F+)/,
    /\\(?<escaped>.)/,
    /(?<quote>['"])(?<quoted>.*?)\k<quote>/,
    // A lone `T` or `Z` is text. A stray quote or backslash is a symbol, which no table will have.
    /(?!T(?!T)|Z(?!Z))%?(?<run>(?<letter>[a-zA-Z'"\\])\k<letter>*)/,
    /./,
  ]
    .map((part) => part.source)
    .join('|'),
  'gsu',
);

/** Splits a .NET custom format into its pieces. */
export function piecesOf(format: string): Piece[] {
  return Array.from(plain(format).matchAll(PIECE), ({ 0: source, groups = {} }) => ({
    source,
    symbol: groups.fraction ?? groups.run ?? '',
    literal: groups.escaped ?? groups.quoted ?? source,
  }));
}
