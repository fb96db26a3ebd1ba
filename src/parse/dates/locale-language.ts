import { digitRespeller } from '../locale.js';
import { plain } from '../text.js';
import type { Language } from './language.js';
import { namesOf } from './locale-names.js';
import { zonesOf } from './locale-zones.js';

/**
 * The years 1800 to 2299, and 00 to 49. Where another calendar is the usual one, its years lie outside these: 2567 or
 * 67 in Thailand, 1402 in Iran.
 */
const SURELY_GREGORIAN = /^(1[89]\d\d|2[0-2]\d\d|[0-4]\d)$/;

/** The language of a locale's dates. */
export function languageOf(locale: string): Language {
  const { calendar, numberingSystem } = new Intl.DateTimeFormat(locale).resolvedOptions();
  const respellDigits = digitRespeller(numberingSystem);
  const respell = (text: string): string => respellDigits(plain(text)).toLowerCase().normalize();
  // Asking about every zone is slow, and few texts need it.
  let zones: Map<string, number | undefined> | undefined;
  return {
    ...namesOf(locale, respell),
    respell,
    zoneOffset: (name) => (zones ??= zonesOf(locale, respell)).get(name),
    years: calendar === 'gregory' ? undefined : SURELY_GREGORIAN,
  };
}
