import { escape, whole } from '../patterns.js';
import type { Language, Names } from './language.js';
import { TIME } from './printed-forms.js';
import { printerOf } from './printer.js';

/** Each style of date with each style of time, and what `toLocaleString` prints when it is given no style. */
export const STYLES: Intl.DateTimeFormatOptions[] = [
  ...(['short', 'medium', 'long', 'full'] as const).flatMap((dateStyle) =>
    ([undefined, 'short', 'medium', 'long'] as const).map((timeStyle) => ({ dateStyle, timeStyle })),
  ),
  {},
  { year: 'numeric', month: 'numeric', day: 'numeric', hour: 'numeric', minute: 'numeric', second: 'numeric' },
];

/** A number starts where a run of digits does, so spaces can be optional and still no run is split. */
const NUMBER = '(?<!\\d)\\d\\d?';

/** The forms of a locale's dates, with a group named after each field. */
export function formsOf(locale: string, language: Language): RegExp[] {
  return STYLES.map((style) => {
    const parts = printerOf(locale, style).formatToParts(0);
    const source = parts.map((part) => sourceOf(part, language)).join('');
    if (parts.some(({ type }) => type === 'hour')) return whole(source);
    // People leave out the mark that ends a date in some languages, and add a time in their own way.
    return whole(`${source}${parts.at(-1)?.type === 'literal' ? '?' : ''}${TIME}`);
  });
}

function sourceOf({ type, value }: Intl.DateTimeFormatPart, { months, weekdays, periods, respell }: Language): string {
  const sample = respell(value);
  switch (type) {
    case 'year':
      return '(?<year>(?<!\\d)(\\d{4}|\\d\\d))';
    case 'month':
      return `(?<month>${/\D/.test(sample) ? anyOf(months) : NUMBER})`;
    case 'day':
    case 'hour':
    case 'minute':
    case 'second':
      return `(?<${type}>${NUMBER})`;
    case 'weekday':
      return `(?<weekday>${anyOf(weekdays)})`;
    case 'dayPeriod':
      return `(?<period>${anyOf(periods)})`;
    case 'timeZoneName':
      return '(?<zone>.{1,30}?)';
    default:
      // Spaces and commas differ between versions of `Intl`, and between people.
      return `(${sample.split(/[ ,]+/).map(escape).join(' ?,? ?')})`;
  }
}

/** A name goes before any that it starts with, or a zone after it could take its ending. */
function anyOf(names: Names): string {
  return [...new Set(names.flat())].sort().reverse().map(escape).join('|');
}
