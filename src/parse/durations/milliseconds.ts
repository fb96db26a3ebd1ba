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
  const total =
    thousandths(weeks) * 604_800 +
    thousandths(days) * 86_400 +
    thousandths(hours) * 3600 +
    thousandths(minutes) * 60 +
    thousandths(exactSeconds);
  // Amounts that overflow with opposite signs add up to `NaN`.
  if (Number.isNaN(total) || Math.abs(total) > MAX_MILLISECONDS) return undefined;
  if (total === 0) return 0;
  return sign === '-' ? -total : total;
}

/** Scaling in the text keeps 1.005 at 1005, where multiplying would give 1004.999…. */
function thousandths(amount = '0'): number {
  return Number(`${amount.replace(',', '.')}e3`);
}
