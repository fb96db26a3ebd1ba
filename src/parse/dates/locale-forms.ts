import { escape, whole } from '../patterns.js';
import type { Language, Names } from './language.js';
import { TIME } from './printed-forms.js';
import { printerOf } from './printer.js';

/** Each style of date with each style of time, and what `toLocaleString` prints when it is given no style. */
export const STYLES: Intl.DateTimeFormatOptions[] = [
  // A date alone comes last, so that the locale's own way to write a time and a zone goes before the common one.
  ...(['short', 'medium', 'long', undefined] as const).flatMap((timeStyle) =>
    (['short', 'medium', 'long', 'full'] as const).map((dateStyle) => ({ dateStyle, timeStyle })),
  ),
  {},
  { year: 'numeric', month: 'numeric', day: 'numeric', hour: 'numeric', minute: 'numeric', second: 'numeric' },
];

/** A number starts where a run of digits does, so spaces can be optional and still no run is split. */
const NUMBER = '(?<!\\d)\\d\\d?';
const FULL_YEAR = '(?<year>(?<!\\d)\\d{4})';

/** The forms of a locale's dates, with a group named after each field. */
export function formsOf(locale: string, language: Language): RegExp[] {
  return STYLES.map((style) => {
    const parts = printerOf(locale, style).formatToParts(0);
    const source = parts
      .map((part, index) => (needsFullYear(parts, index) ? FULL_YEAR : sourceOf(part, language)))
      .join('');
    // To a date alone, people add a time in their own way.
    return whole(parts.some(({ type }) => type === 'hour') ? source : source + TIME);
  });
}

/**
 * Whether a part is a year that is printed in full before the day, with no word such as `年` to mark it. Two digits in
 * its place could be a day or a month, as in `03/04/24`.
 */
function needsFullYear(parts: readonly Intl.DateTimeFormatPart[], index: number): boolean {
  const [part, ...later] = parts.slice(index);
  if (part?.type !== 'year' || [...part.value].length === 2) return false;
  const [next] = later;
  const isMarked = next?.type === 'literal' && /\p{L}/u.test(next.value);
  return !isMarked && later.some(({ type }) => type === 'day');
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
      return literalSource(sample);
  }
}

/** Spaces and commas differ between versions of `Intl`. People also leave out the mark that ends a date, such as `г.`. */
function literalSource(literal: string): string {
  const spelt = literal.split(/[ ,]+/).map(escape).join(' ?,? ?');
  return `(${spelt}|(?= |$))`;
}

/** A name goes before any that it starts with, or a zone after it could take its ending. */
function anyOf(names: Names): string {
  return [...new Set(names.flat())].sort().reverse().map(escape).join('|');
}
