import { escape, whole } from '../patterns.js';
import type { Language, Names } from './language.js';
import { needsFullYear } from './leading-year.js';
import { TIME } from './printed-forms.js';
import { printerOf, valueIn } from './printer.js';
import { STYLES, TWELVE_HOUR_CLOCKS, TWELVE_HOUR_STYLES } from './styles.js';

type PrintedParts = readonly Intl.DateTimeFormatPart[];

/** A number starts where a run of digits does, so spaces can be optional and still no run is split. */
const NUMBER = '(?<!\\d)\\d\\d?';
const FULL_YEAR = '(?<year>(?<!\\d)\\d{4})';

/** The forms of a locale's dates, with a group named after each field. */
export function formsOf(locale: string, language: Language): RegExp[] {
  const sampleOf = (style: Intl.DateTimeFormatOptions): PrintedParts => printerOf(locale, style).formatToParts(0);
  const sourceOfAll = (parts: PrintedParts): string =>
    parts.map((part, index) => (needsFullYear(locale, parts, index) ? FULL_YEAR : sourceOf(part, language))).join('');

  // Where its data is faulty, `Intl` prints only a part of the date.
  const samples = [...STYLES, ...TWELVE_HOUR_STYLES].map(sampleOf).filter((parts) => valueIn(parts, 'day') !== '');
  const clocks = TWELVE_HOUR_CLOCKS.map(sampleOf).map(sourceOfAll);
  const sources = samples.flatMap((parts) => {
    const source = sourceOfAll(parts);
    if (valueIn(parts, 'hour') !== '') return source;
    // To a date alone, people add a time in the common way, or with the locale's word for AM or PM.
    return [source + TIME, ...clocks.map((clock) => `${source},? ?${clock}`)];
  });
  return [...new Set(sources)].map(whole);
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
      return ` ?(?<period>${anyOf(periods)}) ?`;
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
