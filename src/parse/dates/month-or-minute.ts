import { piecesOf, type Piece } from '../formats/pieces.js';

const DAY_OR_YEAR = /^(dd?|y+)$/;

/** A format with `M` where the neighbours call for a month, and `m` where they call for minutes. */
export function withMonthAndMinuteMended(format: string): string {
  return piecesOf(format)
    .map(({ source, symbol }, index, pieces) => {
      if (!/^mm?$/i.test(symbol)) return source;
      const before = pieces.slice(0, index).reverse();
      const after = pieces.slice(index + 1);
      const toDate = bond(before, DAY_OR_YEAR) + bond(after, DAY_OR_YEAR);
      const toTime = bond(before, /h/i) + bond(after, /s/);
      if (toDate === toTime) return source;
      return toDate > toTime ? source.toUpperCase() : source.toLowerCase();
    })
    .join('');
}

/** How closely the first symbol among `pieces` is joined on: 0 if it is not of the `kind`, 1 across a gap, or 2. */
function bond(pieces: readonly Piece[], kind: RegExp): number {
  let strength = 2;
  for (const { source, symbol } of pieces) {
    if (symbol !== '') return kind.test(symbol) ? strength : 0;
    if (/[ T_]/.test(source)) strength = 1;
  }
  return 0;
}
