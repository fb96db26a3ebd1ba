import type { Fields } from '../formats/tokens.js';
import { ENGLISH } from './language.js';

const GREGORIAN = ['gregory', 'iso8601'];
/** These have the Gregorian months, and number the years in their own way. */
const SAME_MONTHS = ['buddhist', 'japanese', 'roc'];
/** These have months of their own, and years that could be Gregorian: most of 2024 was 2016 in Ethiopia. */
const SIMILAR_YEARS = ['chinese', 'coptic', 'dangi', 'ethiopic', 'indian'];

/** Whether no year tells a calendar from the Gregorian one. */
export function hasSimilarYears(calendar: string): boolean {
  return SIMILAR_YEARS.includes(calendar);
}

/** Whether a date can only be Gregorian, in a locale that has the given calendar. */
export function isSurelyGregorian(
  { year, month = '', weekday }: Fields<'year' | 'month' | 'weekday'>,
  calendar: string,
): boolean {
  if (GREGORIAN.includes(calendar) || year === undefined) return true;
  const hasEnglishMonth = ENGLISH.months.some((names) => names.includes(month));
  // A Thai `33` is 2533, which is 1990. A weekday, which must be the right one, tells that from 2033.
  if (year.length === 2) return hasEnglishMonth && (weekday !== undefined || !SAME_MONTHS.includes(calendar));
  if (hasSimilarYears(calendar) && !hasEnglishMonth) return false;
  // The other calendars are far from these years: 2024 was 2567 in Thailand, and 1403 in Iran.
  return Number(year) >= 1800 && Number(year) <= 2299;
}
