import type { DateTimeOffset } from '../date-time-offset.js';
import type { Fields } from '../formats/tokens.js';
import { contradicts } from './contradicts.js';
import { offsetOf } from './zones.js';

/** A time that has no seconds and follows no `T`, then a minus, what could be another time, and the rest of the text. */
const TIME_MINUS_TIME =
  /(?<![\d:.+-]|\dt)(?<start>\d\d?)(:\d\d|(:\d\d)? ?[ap](m|\.m\.))(?<gap> *)-(?!\d{4})(?<end>\d\d?)(:\d\d)*(?<rest>.*)/;
/** Python prints `2024-03-05 17:30-05:00`. */
const ISO_WITH_OFFSET = /\d{4}-\d\d-\d\d \d\d:\d\d-\d\d(?!\d)/;
/** Where a zone may be named after an offset: in the next word, and in brackets. */
const NAMES = /(?<=^ )[^ ([]+|(?<=[([])[^()[\]]+/g;

const MINUS_TIME_WITH_SECONDS = /^-\d\d?:\d\d:/;
/** Liberia was the last country to have an offset with seconds. */
const LAST_YEAR_WITH_SECONDS = 1972;

const MOST_HOURS_BEHIND = 12;
/** How far a standard or summer time has been behind UTC, other than by whole hours. */
const PART_HOURS_BEHIND = '1:30 2:30 3:30 3:45 4:30 4:40 5:30 6:30 8:30 9:30 10:30 10:40 11:20 11:30'.split(' ');

/** Whether what was read as the offset of clean text could be the end of a range, as in `9:00-10:00`. */
export function mayHoldHourRange(text: string, reading: DateTimeOffset): boolean {
  const groups = TIME_MINUS_TIME.exec(text)?.groups;
  if (groups === undefined) return false;
  const { start, gap, end = '', rest = '' } = groups;
  // Programs pad an offset, and put it after a space or after an ISO date and time.
  const isPrinted = gap === '' ? ISO_WITH_OFFSET.test(text) : end.length === 2;
  if (!isPrinted || !hasBeenUsed(reading)) return true;

  const names = rest.match(NAMES) ?? [];
  // Cuba's `CDT` is at -04:00, but `02:00-04:00 CDT` is more likely two hours in Chicago.
  if (names[0] === 'cdt' && reading.offsetMinutes !== offsetOf('cdt') && Number(end) >= Number(start)) return true;
  return names.some((name) => contradicts(name, reading));
}

/** Whether any zone has had an offset. Only one behind UTC is in doubt. */
function hasBeenUsed({ date, offsetMinutes }: DateTimeOffset): boolean {
  if (offsetMinutes >= 0) return true;
  if (offsetMinutes % 60 === 0) return offsetMinutes >= -MOST_HOURS_BEHIND * 60;
  // The mean time of a town may have any minute, and many programs round its seconds away.
  if (date.getUTCFullYear() <= LAST_YEAR_WITH_SECONDS) return true;
  return PART_HOURS_BEHIND.some((behind) => offsetOf(`-${behind}`) === offsetMinutes);
}

/** Whether a zone with seconds could be the end of a range, as in `09:00:15-09:30:45`. */
export function mayEndHourRange({ year = '', zone = '' }: Fields<'year' | 'zone'>): boolean {
  // Programs print the seconds of an offset only if it has some.
  const mayBeOffset = year.length === 4 && Number(year) <= LAST_YEAR_WITH_SECONDS && !zone.endsWith('00');
  return !mayBeOffset && MINUS_TIME_WITH_SECONDS.test(zone);
}
