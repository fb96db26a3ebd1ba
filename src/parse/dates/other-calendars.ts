import type { Fields } from '../formats/tokens.js';

/** The first and the last of some years. */
export type YearSpan = readonly [first: number, last: number];

/** Engines have the getter, the method or neither. */
type LocaleInfo = Intl.Locale & { calendars?: string[]; getCalendars?: () => string[] };

/**
 * What each calendar calls the years around our own. The Chinese, Ethiopian, Indian and Japanese ones are left out:
 * to refuse their years would be to refuse everyday Gregorian dates. Where the Buddhist or the Persian one is used, it
 * is the locale's own, and `isSurelyGregorian` sees to it.
 */
const YEARS_IN_USE: Partial<Record<string, YearSpan>> = {
  coptic: [1600, 1799],
  hebrew: [5600, 5899],
  islamic: [1300, 1499],
  // Taiwan's year 39 was 1950, the first that two digits can stand for. So `24` is still 2024.
  roc: [39, 199],
};

/** The years of the calendars that a locale uses beside the Gregorian one, as far as the engine lists them. */
export function otherYearsOf(locale: string): YearSpan[] {
  if (typeof Intl.Locale !== 'function') return [];
  const info: LocaleInfo = new Intl.Locale(locale);
  const calendars = info.getCalendars?.() ?? info.calendars ?? [];
  // `islamic-civil` and its like number the years as `islamic` does.
  const spans = calendars.map((calendar) => YEARS_IN_USE[calendar.replace(/-.*/, '')]);
  return spans.filter((span) => span !== undefined);
}

/** Whether a date could be in another calendar. A month in letters is Gregorian, since no other names are read. */
export function fitsOtherCalendar({ year, month }: Fields<'year' | 'month'>, spans: readonly YearSpan[]): boolean {
  if (month !== undefined && !/\d/.test(month)) return false;
  return spans.some(([first, last]) => Number(year) >= first && Number(year) <= last);
}
