import { escape } from '../patterns.js';
import { isUsualIso } from './iso.js';
import { printerOf } from './printer.js';

/** What `toLocaleDateString` prints when it is given no style, and when it is asked to pad. */
const DEFAULT_STYLES: Intl.DateTimeFormatOptions[] = [{}, { year: 'numeric', month: '2-digit', day: '2-digit' }];

const FIFTH_OF_MARCH = Date.UTC(2024, 2, 5);
const DAY_FIRST = /^0?5/;
const MONTH_FIRST = /^0?3/;
const YEAR_DAY_MONTH = /^2024([-/])0?5\W0?3$/;
const DAY_AND_MONTH = /^(?:\d{4}\W)?(\d\d?)\W(\d\d?)(?!\d)/;
/** All that `toLocaleDateString` and `toLocaleString` print of a date with hyphens. */
const DATE_OR_WHOLE_SECONDS = /^[\d-]+( \d\d:\d\d:\d\d)?$/;

/**
 * Makes a test for text that could have its day and its month either way round. A few locales need one: `mt` prints
 * 5 March as `05/03/2024` in its short style and as `3/5/2024` by default, and `ug` prints it as `2024-5-3`. Text that
 * is exactly in the short style or in ISO 8601 is taken to be in that order.
 */
export function twoOrdersTestOf(locale: string, respell: (text: string) => string): (text: string) => boolean {
  const sampleOf = (style: Intl.DateTimeFormatOptions): string =>
    respell(printerOf(locale, style).format(FIFTH_OF_MARCH)).replaceAll(' ', '');
  const short = sampleOf({ dateStyle: 'short' });
  const defaults = DEFAULT_STYLES.map(sampleOf);
  const rivals = defaults.flatMap((sample) => rivalPatternsOf(sample, short));
  if (rivals.length === 0) return () => false;

  const inShortStyle = patternLike(short);
  // `ky` pads, so everything that it prints by default looks like ISO 8601.
  const printsLikeIso = defaults.includes('2024-05-03');
  return (written) => {
    const text = respell(written);
    if (!rivals.some((rival) => rival.test(text)) || !canSwap(text)) return false;
    if (printsLikeIso && DATE_OR_WHOLE_SECONDS.test(text)) return true;
    return !inShortStyle.test(text) && !isUsualIso(text);
  };
}

/** Patterns for the dates like a sample, if they are also read in another order. Most samples have none. */
function rivalPatternsOf(sample: string, short: string): RegExp[] {
  // Programs and people put the month after a leading year, padded or not.
  const separator = YEAR_DAY_MONTH.exec(sample)?.[1];
  if (separator !== undefined) return [new RegExp(`^\\d{4}${separator}\\d`)];

  const isSwapped = MONTH_FIRST.test(short)
    ? DAY_FIRST.test(sample)
    : DAY_FIRST.test(short) && MONTH_FIRST.test(sample);
  return isSwapped ? [sample, sample.replace('2024', '24')].map(patternLike) : [];
}

/** Matches a text that starts with a date which has the separators and the padding of the sample. */
function patternLike(sample: string): RegExp {
  const source = escape(sample).replace(/\d+/g, (digits) =>
    digits.length === 1 ? '[1-9]\\d?' : `\\d{${digits.length}}`,
  );
  return new RegExp(`^${source}(?!\\d)`);
}

function canSwap(text: string): boolean {
  const [, first = 0, second = 0] = DAY_AND_MONTH.exec(text)?.map(Number) ?? [];
  return first !== second && first <= 12 && second <= 12;
}
