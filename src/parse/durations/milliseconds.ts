import type { Fields } from '../formats/tokens.js';

/** The units on a clock's face, each with the amount that would carry over to the next. */
const CLOCK_LIMITS = [
  ['hour', 24],
  ['minute', 60],
  ['second', 60],
] as const;

export type DurationField =
  | 'sign'
  | 'fraction'
  | (typeof CLOCK_LIMITS)[number][0]
  // These are amounts, of any size. ISO 8601 gives them signs and fractions of their own.
  | 'weeks'
  | 'days'
  | 'hours'
  | 'minutes'
  | 'seconds';

/** The range of a `TimeSpan`: 2 ** 63 ticks of 100 nanoseconds. */
const MAX_MILLISECONDS = 2 ** 63 / 10_000;

/** The length of time that the fields add up to, if each is in its range. */
export function millisecondsOf(fields: Fields<DurationField>): number | undefined {
  if (CLOCK_LIMITS.some(([field, limit]) => Number(fields[field]) >= limit)) return undefined;

  const { sign, weeks, days, fraction } = fields;
  const { hours = fields.hour, minutes = fields.minute, seconds = fields.second } = fields;
  const exactSeconds = fraction === undefined ? seconds : `${seconds ?? 0}.${fraction.replace('.', '')}`;
  const total = exactSum([
    [weeks, 604_800_000n],
    [days, 86_400_000n],
    [hours, 3_600_000n],
    [minutes, 60_000n],
    [exactSeconds, 1000n],
  ]);
  if (Math.abs(total) > MAX_MILLISECONDS) return undefined;
  if (total === 0) return 0;
  return sign === '-' ? -total : total;
}

/** The sum of decimal amounts, each times its unit. It is rounded once: in floats, 1.005 × 1000 is under 1005. */
function exactSum(terms: readonly [amount: string | undefined, unit: bigint][]): number {
  let sum = 0n;
  let decimals = 0;
  for (const [amount, unit] of terms) {
    if (amount === undefined) continue;
    const [whole = '', fraction = ''] = amount.split(/[.,]/);
    sum = sum * 10n ** BigInt(fraction.length) + BigInt(whole + fraction) * unit * 10n ** BigInt(decimals);
    decimals += fraction.length;
  }
  return Number(`${sum}e-${decimals}`);
}
