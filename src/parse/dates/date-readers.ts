import { cached } from '../../core/cached.js';
import { knownLocale } from '../locale.js';
import { plain } from '../text.js';
import { hasSimilarYears } from './calendars.js';
import { compileDateFormat, type DateReader } from './date-format.js';
import { readIso, startsWithIsoTime } from './iso.js';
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

/** No calendar but that of ISO 8601 is written `20240125`, or with a `T` before the time. */
const ONLY_ISO = /^(\d{8}|[\d-]+t\d)/;

export const NO_LOCALE: DateReaders = {
  anyForm: (text) => readIso(text, ENGLISH) ?? readPrinted(text, ENGLISH),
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
  // With a `T`, the text is ISO 8601, whatever other orders and calendars the locale has on the side.
  const ofIso: Language = { ...ofPrograms, otherYears: [] };

  return (text) => {
    if (isYearNoGuide && ONLY_ISO.test(text)) return NO_LOCALE.anyForm(text);
    const inIso = startsWithIsoTime(text) ? (readIso(text, ofIso) ?? readPrinted(text, ofIso)) : undefined;
    if (inIso !== undefined) return inIso;

    if (hasTwoOrders(text)) return undefined;
    return (
      readIso(text, language) ?? readForms(forms, language.respell(text), language) ?? readPrinted(text, ofPrograms)
    );
  };
}
