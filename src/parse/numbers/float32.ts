import type { Numeral } from './numeral.js';

/** A few steps of a double, as a share of its value. */
const NUDGE = 2 ** -50;
/** What would follow the greatest float. */
const OVERFLOW = 2 ** 128;
/** Any point halfway between two floats is a whole number once it is multiplied by this. */
const HALFWAY_SCALE = 2 ** 150;

/**
 * The float nearest to a numeral. Rounding to a double and then to a float errs when the double falls just halfway
 * between two floats, so there the digits decide.
 */
export function toFloat32(numeral: Numeral): number {
  const double = Number(numeral.text);
  const inner = Math.fround(double * (1 - NUDGE));
  const outer = Math.fround(double * (1 + NUDGE));
  if (inner === outer) return inner;

  const halfway = (Math.abs(inner) + Math.min(Math.abs(outer), OVERFLOW)) / 2;
  const excess = excessOver(halfway, numeral);
  if (excess === 0n) return Math.fround(double);
  return excess > 0n ? outer : inner;
}

/** A number with the sign of the numeral's exact magnitude minus `halfway`. */
function excessOver(halfway: number, { whole, fraction = '', exponent = '0' }: Numeral): bigint {
  const written = BigInt(whole + fraction) * BigInt(HALFWAY_SCALE);
  const boundary = BigInt(halfway * HALFWAY_SCALE);
  const power = BigInt(Number(exponent) - fraction.length);
  return power < 0n ? written - boundary * 10n ** -power : written * 10n ** power - boundary;
}
