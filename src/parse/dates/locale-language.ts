import { caseless } from '../caseless.js';
import { digitRespeller } from '../locale.js';
import { folded } from '../text.js';
import type { Language } from './language.js';
import { namesOf } from './locale-names.js';
import { zoneReaderOf } from './locale-zones.js';

/** The language of a locale's dates. */
export function languageOf(locale: string): Language {
  const { calendar, numberingSystem } = new Intl.DateTimeFormat(locale).resolvedOptions();
  const respellDigits = digitRespeller(numberingSystem);
  const respell = (text: string): string => caseless(respellDigits(folded(text)));
  return {
    ...namesOf(locale, respell),
    respell,
    zoneOffset: zoneReaderOf(locale, respell),
    calendar,
  };
}
