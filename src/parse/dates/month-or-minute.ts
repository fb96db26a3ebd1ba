import { piecesOf, type Piece } from '../formats/pieces.js';

const MONTH_OR_MINUTE = /^mm?$/i;
const DAY_OR_YEAR = /^(dd?|y+)$/;
const HOUR = /^hh?$/i;
const SECOND = /^ss?$/;
/** What stands between a date and a time. */
const GAP = /[ T_]/;

/** A format with `M` where the neighbours call for a month, and `m` where they call for minutes. */
export function withMonthAndMinuteMended(format: string): string {
  return piecesOf(format)
    .map(({ source, symbol }, index, pieces) => {
      if (!MONTH_OR_MINUTE.test(symbol)) return source;
      const before = pieces.slice(0, index).reverse();
      const after = pieces.slice(index + 1);
      const toDate = closeness(before, DAY_OR_YEAR) + closeness(after, DAY_OR_YEAR);
      const toTime = closeness(before, HOUR) + closeness(after, SECOND);
      if (toDate === toTime) return source;
      return toDate > toTime ? source.toUpperCase() : source.toLowerCase();
    })
    .join('');
}

/** A score for the first symbol among `pieces`: 0 if it is not of the `kind`, 1 if it is across a gap, or else 2. */
function closeness(pieces: readonly Piece[], kind: RegExp): number {
  let score = 2;
  for (const { source, symbol } of pieces) {
    if (symbol !== '') return kind.test(symbol) ? score : 0;
    if (GAP.test(source)) score = 1;
  }
  return 0;
}
