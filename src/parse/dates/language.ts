import { folded } from '../text.js';
import type { YearSpan } from './other-calendars.js';

/** For each value of a field, counted from zero, the names that it goes by. */
export type Names = string[][];

/** What it takes to understand the words in a date. */
export interface Language {
  months: Names;
  /** From Sunday. */
  weekdays: Names;
  /** For each hour, what its part of the day is called. Some languages have more parts than two. */
  periods: Names;
  /** Whether a 12-hour clock may show noon as 0, as in the Japanese `午後0:05`. */
  hasNoonAtZero?: boolean;
  /** Gives text the spelling that the names have. */
  respell: (text: string) => string;
  /** The offset that this language's own name for a zone had at `clockTime`, which is a local time counted as UTC. */
  zoneOffset?: (name: string, clockTime: number) => number | undefined;
  /** The locale's own calendar, as `Intl` names it. */
  calendar?: string;
  /** The years of the other calendars that the locale uses. */
  otherYears?: YearSpan[];
}

/** Each name whole, and cut to three letters or to four, as in `Sept` and `Tues`, with a dot or without. */
function withShortForms(names: string): Names {
  return names.split(' ').map((name) => {
    const shortForms = [name.slice(0, 3), name.slice(0, 4)];
    return [name, ...shortForms, ...shortForms.map((short) => `${short}.`)];
  });
}

/** The language of dates with no `locale`. */
export const ENGLISH: Language = {
  months: withShortForms('january february march april may june july august september october november december'),
  weekdays: withShortForms('sunday monday tuesday wednesday thursday friday saturday'),
  periods: Array.from({ length: 24 }, (_, hour) => (hour < 12 ? ['a', 'am', 'a.m.'] : ['p', 'pm', 'p.m.'])),
  respell: folded,
};
