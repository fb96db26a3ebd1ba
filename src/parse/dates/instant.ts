import type { DateTimeOffset } from '../date-time-offset.js';
import type { Fields } from '../formats/tokens.js';
import { isSurelyGregorian } from './calendars.js';
import type { Language } from './language.js';
import { fitsOtherCalendar } from './other-calendars.js';
import { offsetOf } from './zones.js';

export type DateField =
  'year' | 'month' | 'day' | 'weekday' | 'hour' | 'hour12' | 'minute' | 'second' | 'fraction' | 'period' | 'zone';

type DateFields = Fields<DateField>;

const MAX_OFFSET_MINUTES = 14 * 60;
/** Before they changed sides of the date line, Manila and Alaska were further than that from UTC. */
const MAX_OFFSET_WITH_SECONDS = 16 * 60;

/** The instant that the fields name, if each is in its range. One that is absent comes from the start of 1970. */
export function instantOf(fields: DateFields, language: Language): DateTimeOffset | undefined {
  const { zone = 'z', fraction = '' } = fields;
  const date = midnightOf(fields, language);
  const hour = hourOf(fields, language);
  const minute = Number(fields.minute ?? 0);
  const second = Number(fields.second ?? 0);
  if (date === undefined || hour === undefined || minute > 59) return undefined;

  const offsetMinutes = offsetOf(zone) ?? language.zoneOffset?.(zone, date.getTime() + (hour * 60 + minute) * 60_000);
  if (offsetMinutes === undefined || !isRealOffset(offsetMinutes)) return undefined;

  const offsetSeconds = Math.round(offsetMinutes * 60);
  // A `Date` has no leap second, so that becomes the last millisecond of its minute.
  if (second < 60) date.setUTCHours(hour, minute, second - offsetSeconds, millisecondsOf(fraction));
  else date.setUTCHours(hour, minute, 59 - offsetSeconds, 999);
  return second < 60 || isLeapSecond(date, second) ? { date, offsetMinutes } : undefined;
}

function isRealOffset(minutes: number): boolean {
  return Math.abs(minutes) <= (Number.isInteger(minutes) ? MAX_OFFSET_MINUTES : MAX_OFFSET_WITH_SECONDS);
}

function midnightOf(fields: DateFields, { months, weekdays, calendar, otherYears }: Language): Date | undefined {
  const { year: digits = '1970', month: monthText = '1', weekday } = fields;
  const year = digits.length === 2 ? expandYear(Number(digits)) : Number(digits);
  const month = Number(monthText) || months.findIndex((names) => names.includes(monthText)) + 1;
  if (year < 1 || (calendar !== undefined && !isSurelyGregorian(fields, calendar))) return undefined;
  if (otherYears !== undefined && fitsOtherCalendar(fields, otherYears)) return undefined;

  const date = new Date(0);
  // Unlike `Date.UTC`, this does not take a year under 100 for one in the 1900s.
  date.setUTCFullYear(year, month - 1, Number(fields.day ?? 1));
  // A month or a day that is out of range has rolled over into another month.
  if (date.getUTCMonth() !== month - 1) return undefined;

  const isWholeDate = fields.year !== undefined && fields.month !== undefined && fields.day !== undefined;
  if (weekday === undefined || !isWholeDate) return date;
  return weekdays[date.getUTCDay()]?.includes(weekday) ? date : undefined;
}

function expandYear(lastDigits: number): number {
  return lastDigits + (lastDigits < 50 ? 2000 : 1900);
}

function hourOf({ hour, hour12, period }: DateFields, { periods, hasNoonAtZero }: Language): number | undefined {
  const written = Number(hour ?? hour12 ?? 0);
  if (written > (hour12 === undefined ? 23 : 12)) return undefined;
  if (period === undefined) return written;

  // `13:00 PM` and `0:30 AM` say the same thing twice, but `13:00 AM` and `0:30 PM` contradict themselves in English.
  const firstHour = hasNoonAtZero === true ? 0 : 1;
  const candidates = written >= firstHour && written <= 12 ? [written % 12, (written % 12) + 12] : [written];
  return candidates.find((each) => periods[each]?.includes(period));
}

/** Finer digits than milliseconds are cut, never rounded up. */
function millisecondsOf(fraction: string): number {
  return Number(fraction.replace('.', '').slice(0, 3).padEnd(3, '0'));
}

function isLeapSecond(date: Date, second: number): boolean {
  return second === 60 && date.getUTCHours() === 23 && date.getUTCMinutes() === 59;
}
