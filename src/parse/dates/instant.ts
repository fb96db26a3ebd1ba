import type { Fields } from '../formats/tokens.js';
import type { DateTimeOffset } from '../try-parse-date-time-offset.js';
import type { Language } from './language.js';
import { offsetOf } from './zones.js';

export type DateField =
  'year' | 'month' | 'day' | 'weekday' | 'hour' | 'hour12' | 'minute' | 'second' | 'fraction' | 'period' | 'zone';

type DateFields = Fields<DateField>;

const MINUTE = 60_000;
const DAY = 86_400_000;
/** The calendar repeats itself after 400 years, which are this long. */
const CYCLE = 146_097 * DAY;
const MAX_OFFSET = 14 * 60;

/** The instant that the fields name, if each is in its range. One that is absent comes from the start of 1970. */
export function instantOf(fields: DateFields, language: Language): DateTimeOffset | undefined {
  const { minute = 0, zone = '' } = fields;
  const midnight = midnightOf(fields, language);
  const hour = hourOf(fields, language);
  if (midnight === undefined || hour === undefined || Number(minute) >= 60) return undefined;

  const offsetMinutes = offsetOf(zone) ?? language.zoneOffset?.(zone);
  if (offsetMinutes === undefined || Math.abs(offsetMinutes) > MAX_OFFSET) return undefined;

  const minuteStart = midnight + (hour * 60 + Number(minute) - offsetMinutes) * MINUTE;
  const milliseconds = millisecondsOf(fields, minuteStart);
  return milliseconds === undefined ? undefined : { date: new Date(minuteStart + milliseconds), offsetMinutes };
}

function midnightOf(fields: DateFields, { months, weekdays, years }: Language): number | undefined {
  const { year: yearDigits = '1970', month: monthText = '1', weekday } = fields;
  const year = yearDigits.length === 2 ? expandYear(Number(yearDigits)) : Number(yearDigits);
  const month = Number(monthText) || months.findIndex((names) => names.includes(monthText)) + 1;
  const day = Number(fields.day ?? 1);
  if (year < 1 || years?.test(yearDigits) === false || month < 1 || month > 12 || day < 1) return undefined;

  const midnight = startOfDay(year, month, day);
  if (day > 28 && midnight >= startOfDay(year, month + 1, 1)) return undefined;

  if (weekday === undefined || [fields.year, fields.month, fields.day].includes(undefined)) return midnight;
  return weekdays[new Date(midnight).getUTCDay()]?.includes(weekday) ? midnight : undefined;
}

function expandYear(lastDigits: number): number {
  return lastDigits + (lastDigits < 50 ? 2000 : 1900);
}

function startOfDay(year: number, month: number, day: number): number {
  // `Date.UTC` would take a year under 100 for one in the 1900s.
  return Date.UTC(year + 400, month - 1, day) - CYCLE;
}

function hourOf({ hour, hour12, period }: DateFields, { periods }: Language): number | undefined {
  const written = Number(hour ?? hour12 ?? 0);
  if (written > (hour12 === undefined ? 23 : 12)) return undefined;
  if (period === undefined) return written;

  // `13:00 PM` and `0:30 AM` say the same thing twice, but `13:00 AM` and `0:30 PM` contradict themselves.
  const candidates = written >= 1 && written <= 12 ? [written % 12, (written % 12) + 12] : [written];
  return candidates.find((each) => periods[each]?.includes(period));
}

/** How far into its minute the instant is. Finer digits than milliseconds are cut, never rounded up. */
function millisecondsOf({ second = '0', fraction = '' }: DateFields, minuteStart: number): number | undefined {
  const seconds = Number(second);
  if (seconds < 60) return seconds * 1000 + Number(fraction.replace('.', '').slice(0, 3).padEnd(3, '0'));
  // A `Date` has no leap second, so that stops at the last millisecond of its day.
  const isLeapSecond = seconds === 60 && (minuteStart + MINUTE) % DAY === 0;
  return isLeapSecond ? MINUTE - 1 : undefined;
}
