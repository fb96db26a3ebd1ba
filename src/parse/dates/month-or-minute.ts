import { piecesOf, type Piece } from '../formats/pieces.js';

const MONTH_OR_MINUTE = /^(mm?|MM?)$/;
const DAY_OR_YEAR = /^(dd?|y+)$/;

/**
 * A format with `M` where the neighbours call for a month, and `m` where they call for minutes. It is left alone if it
 * would then have either twice, as `yyyy-MM-dd mm` would.
 */
export function withMonthAndMinuteMended(format: string): string {
  const pieces = piecesOf(format);
  const mended = pieces.map(({ source, symbol }, index) => {
    if (!MONTH_OR_MINUTE.test(symbol)) return source;
    const before = pieces.slice(0, index).reverse();
    const after = pieces.slice(index + 1);
    const toDate = bond(before, DAY_OR_YEAR) + bond(after, DAY_OR_YEAR);
    const toTime = bond(before, /h/i) + bond(after, /s/);
    if (toDate === toTime) return source;
    return toDate > toTime ? source.toUpperCase() : source.toLowerCase();
  });
  const letters = mended.flatMap((source) => /^%?(m)/i.exec(source)?.[1] ?? []);
  const isChanged = pieces.some(({ source }, index) => source !== mended[index]);
  return isChanged && new Set(letters).size === letters.length ? mended.join('') : format;
}

/** How closely the first symbol among `pieces` is joined on: 0 if it is not of the `kind`, 1 across a gap, or 2. */
function bond(pieces: readonly Piece[], kind: RegExp): number {
  let strength = 2;
  for (const { symbol, literal } of pieces) {
    if (symbol !== '') return kind.test(symbol) ? strength : 0;
    if (/[ T_]/.test(literal)) strength = 1;
  }
  return 0;
}
