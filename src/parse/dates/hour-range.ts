import type { Fields } from '../formats/tokens.js';
import { offsetOf } from './zones.js';

/** A time that has no seconds and follows no `T`, then a minus and what could be another time and a zone. */
const TIME_MINUS_TIME =
  /(?<![\d:.+-]|\dt)(?<start>\d\d?)(:\d\d|(:\d\d)? ?[ap](m|\.m\.))(?<gap> *)-(?!\d{4})(?<end>\d\d?)(:\d\d)?( (?<name>[a-z]+))?/;
/** Python prints `2024-03-05 17:30-05:00`. */
const ISO_WITH_OFFSET = /\d{4}-\d\d-\d\d \d\d:\d\d-\d\d(?!\d)/;

const MINUS_TIME_WITH_SECONDS = /^-\d\d?:\d\d:/;
/** Liberia was the last country to have an offset with seconds. */
const LAST_YEAR_WITH_SECONDS = 1972;

/** Whether what looks like an offset in clean text could be the end of a range, as in `9:00-10:00`. */
export function mayHoldHourRange(text: string): boolean {
  const groups = TIME_MINUS_TIME.exec(text)?.groups;
  if (groups === undefined) return false;
  const { start, gap, end = '', name } = groups;
  // Programs pad an offset, and put it after a space or after an ISO date and time.
  const isPrinted = gap === '' ? ISO_WITH_OFFSET.test(text) : end.length === 2;
  if (!isPrinted) return true;

  // In `09:00-10:00 EST`, the name shows that `-10:00` is no offset.
  const named = name === undefined ? undefined : offsetOf(name);
  return named !== undefined && named !== Number(end) * -60 && Number(end) >= Number(start);
}

/** Whether a zone with seconds could be the end of a range, as in `09:00:15-09:30:45`. */
export function mayEndHourRange({ year = '', zone = '' }: Fields<'year' | 'zone'>): boolean {
  // Programs print the seconds of an offset only if it has some.
  const mayBeOffset = year.length === 4 && Number(year) <= LAST_YEAR_WITH_SECONDS && !zone.endsWith('00');
  return !mayBeOffset && MINUS_TIME_WITH_SECONDS.test(zone);
}
