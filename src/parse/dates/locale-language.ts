import { caseless } from '../caseless.js';
import { digitRespeller } from '../locale.js';
import { folded } from '../text.js';
import type { Language } from './language.js';
import { namesOf } from './locale-names.js';
import { zoneReaderOf } from './locale-zones.js';
import { printsNoonAsZero } from './noon.js';
import { otherYearsOf } from './other-calendars.js';

/** The commas of the Arabic, Adlam and Ethiopic scripts. */
const COMMAS = /[\u060c\u2e41\u1363]/g;

/** The language of a locale's dates. */
export function languageOf(locale: string): Language {
  const { calendar, numberingSystem } = new Intl.DateTimeFormat(locale).resolvedOptions();
  const respellDigits = digitRespeller(numberingSystem);
  const respell = (text: string): string => caseless(respellDigits(folded(text))).replace(COMMAS, ',');
  return {
    ...namesOf(locale, respell),
    hasNoonAtZero: printsNoonAsZero(locale, respellDigits),
    respell,
    zoneOffset: zoneReaderOf(locale, respell),
    calendar,
    otherYears: otherYearsOf(locale),
  };
}
