import { escape } from '../patterns.js';
import { plain } from '../text.js';
import { isUsualIso } from './iso.js';
import { printerOf } from './printer.js';

// A layout is how a style writes a date in digits, such as `dd/MM/yyyy`.

const SAMPLE = Date.UTC(2024, 2, 5);
const LETTERS: Partial<Record<string, string>> = { 2024: 'yyyy', 24: 'yy', '03': 'MM', 3: 'M', '05': 'dd', 5: 'd' };
const SOURCES: Partial<Record<string, string>> = {
  yyyy: '\\d{4}',
  yy: '\\d\\d',
  MM: '(?<month>\\d\\d)',
  M: '(?<month>[1-9]\\d?)',
  dd: '(?<day>\\d\\d)',
  d: '(?<day>[1-9]\\d?)',
};

/** What `toLocaleDateString` prints when it is given no style, and when it is asked to pad. */
const DEFAULT_STYLES: Intl.DateTimeFormatOptions[] = [{}, { year: 'numeric', month: '2-digit', day: '2-digit' }];

const YEAR_DAY_MONTH = /^y+([-/])d+\1M+$/;
/** All that `toLocaleDateString` and `toLocaleString` print in the layout `yyyy-dd-MM`. */
const DATE_OR_WHOLE_SECONDS = /^[\d-]+( \d\d:\d\d:\d\d)?$/;

/**
 * Makes a test for text that could have its day and its month either way round. A few locales need one: `mt` prints
 * 5 March as `05/03/2024` in its short style and as `3/5/2024` by default, and `ug` prints it as `2024-5-3`. Text that is
 * exactly in the short style or in ISO 8601 is taken to be in that order.
 */
export function twoOrdersTestOf(locale: string, respell: (text: string) => string): (text: string) => boolean {
  const short = layoutOf(locale, { dateStyle: 'short' });
  const defaults = DEFAULT_STYLES.map((style) => layoutOf(locale, style));
  const rivals = defaults.flatMap((layout) => rivalPatternsOf(layout, short));
  if (rivals.length === 0) return () => false;

  const inShortStyle = patternOf(short);
  // `ky` pads, so everything that it prints by default looks like ISO 8601.
  const printsLikeIso = defaults.includes('yyyy-dd-MM');

  return (written) => {
    const text = respell(written);
    if (!rivals.some((rival) => canSwap(rival.exec(text)?.groups))) return false;
    if (printsLikeIso && DATE_OR_WHOLE_SECONDS.test(text)) return true;
    return !inShortStyle.test(text) && !isUsualIso(text);
  };
}

function layoutOf(locale: string, style: Intl.DateTimeFormatOptions): string {
  const printed = printerOf(locale, { ...style, numberingSystem: 'latn' }).format(SAMPLE);
  return plain(printed)
    .replaceAll(' ', '')
    .replace(/\d+/g, (digits) => LETTERS[digits] ?? digits);
}

/** Patterns for the dates in a layout that are also read in another order. Most layouts have none. */
function rivalPatternsOf(layout: string, short: string): RegExp[] {
  // Programs and people put the month after a leading year, padded or not.
  const separator = YEAR_DAY_MONTH.exec(layout)?.[1];
  if (separator !== undefined) {
    return [new RegExp(`^\\d{4}${separator}(?<day>\\d\\d?)${separator}(?<month>\\d\\d?)(?!\\d)`)];
  }

  const swapped = layout.replace(/[dM]/g, (letter) => (letter === 'd' ? 'M' : 'd'));
  if (unpadded(swapped) !== unpadded(short)) return [];
  return ['yyyy', 'yy'].map((year) => patternOf(layout.replace(/y+/, year)));
}

function unpadded(layout: string): string {
  return layout.replace(/(\w)\1+/g, '$1');
}

/** Matches a text that starts with a date in just this layout. */
function patternOf(layout: string): RegExp {
  const source = layout.replace(/y+|M+|d+|./g, (piece) => SOURCES[piece] ?? escape(piece));
  return new RegExp(`^${source}(?!\\d)`);
}

function canSwap(fields: Partial<Record<string, string>> | undefined): boolean {
  if (fields === undefined) return false;
  const [day, month] = [Number(fields.day), Number(fields.month)];
  return day !== month && day <= 12 && month <= 12;
}
