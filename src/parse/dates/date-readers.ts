import { cached } from '../../core/cached.js';
import type { DateTimeOffset } from '../date-time-offset.js';
import { knownLocale } from '../locale.js';
import { plain } from '../text.js';
import { hasSimilarYears } from './calendars.js';
import { compileDateFormat, type DateReader } from './date-format.js';
import { readIso } from './iso.js';
import { ENGLISH, type Language } from './language.js';
import { formsOf } from './locale-forms.js';
import { languageOf } from './locale-language.js';
import { readForms, readPrinted } from './printed.js';
import { twoOrdersTestOf } from './two-orders.js';

/** The ways to read a date in one locale, or in none. */
export interface DateReaders {
  anyForm: DateReader;
  inFormat: (format: string) => DateReader;
}

const ISO_WITH_T = /^\d{4}-[\d-]+t\d/;
/** No calendar with years like ours is written `20240125`. */
const ISO_WITH_T_OR_BASIC = /^(\d{8}|\d{4}-[\d-]+t\d)/;

export const NO_LOCALE: DateReaders = {
  anyForm: (text) => readFromProgram(text, ENGLISH),
  inFormat: formatReadersIn(ENGLISH),
};

/** The readers of a locale. It throws for one that `Intl` does not know. */
export const readersOf: (locale: string) => DateReaders = cached((locale) => {
  const known = knownLocale(locale, Intl.DateTimeFormat);
  const language = languageOf(known);
  return { anyForm: anyFormReaderIn(known, language), inFormat: formatReadersIn(language) };
});

function formatReadersIn(language: Language): (format: string) => DateReader {
  return cached((format) => compileDateFormat(plain(format), language));
}

function anyFormReaderIn(locale: string, language: Language): DateReader {
  const forms = formsOf(locale, language);
  const hasTwoOrders = twoOrdersTestOf(locale, language.respell);
  const isYearNoGuide = language.calendar !== undefined && hasSimilarYears(language.calendar);
  // Programs print English names whatever the locale, but it still decides on zones and years.
  const ofPrograms: Language = { ...language, ...ENGLISH };
  // Text that is plainly ISO 8601 is not in one of the locale's other orders or second calendars.
  const plainlyIso = isYearNoGuide ? ISO_WITH_T_OR_BASIC : ISO_WITH_T;
  const ofIso: Language = isYearNoGuide ? ENGLISH : { ...ofPrograms, otherYears: [] };

  return (text) => {
    if (plainlyIso.test(text)) return readFromProgram(text, ofIso);
    if (hasTwoOrders(text)) return undefined;
    return (
      readIso(text, language) ?? readForms(forms, language.respell(text), language) ?? readPrinted(text, ofPrograms)
    );
  };
}

function readFromProgram(text: string, language: Language): DateTimeOffset | undefined {
  return readIso(text, language) ?? readPrinted(text, language);
}
