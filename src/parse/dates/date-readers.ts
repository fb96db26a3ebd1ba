import { cached } from '../../core/cached.js';
import { knownLocale } from '../locale.js';
import { plain } from '../text.js';
import { hasSimilarYears } from './calendars.js';
import { compileDateFormat, type DateReader } from './date-format.js';
import { readIso } from './iso.js';
import { ENGLISH, type Language } from './language.js';
import { formsOf } from './locale-forms.js';
import { languageOf } from './locale-language.js';
import { readForms, readPrinted } from './printed.js';

/** The ways to read a date in one locale, or in none. */
export interface DateReaders {
  anyForm: DateReader;
  inFormat: (format: string) => DateReader;
}

/** No calendar but that of ISO 8601 is written `20240125`, or with a `T` before the time. */
const ONLY_ISO = /^(\d{8}|[\d-]+t\d)/;

export const NO_LOCALE: DateReaders = readersIn(ENGLISH, []);

/** The readers of a locale. It throws for one that `Intl` does not know. */
export const readersOf: (locale: string) => DateReaders = cached((locale) => {
  const known = knownLocale(locale, Intl.DateTimeFormat);
  const language = languageOf(known);
  return readersIn(language, formsOf(known, language));
});

function readersIn(language: Language, forms: readonly RegExp[]): DateReaders {
  // Programs print English names whatever the locale, but it still decides on zones and years.
  const ofPrograms = { ...language, ...ENGLISH };
  const isYearNoGuide = language.calendar !== undefined && hasSimilarYears(language.calendar);
  return {
    anyForm: (text) => {
      if (isYearNoGuide && ONLY_ISO.test(text)) return NO_LOCALE.anyForm(text);
      return (
        readIso(text, language) ?? readForms(forms, language.respell(text), language) ?? readPrinted(text, ofPrograms)
      );
    },
    inFormat: cached((format) => compileDateFormat(plain(format), language)),
  };
}
