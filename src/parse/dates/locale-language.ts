import { digitRespeller } from '../locale.js';
import { plain } from '../text.js';
import { ENGLISH, type Language, type Names } from './language.js';
import { STYLES } from './locale-forms.js';
import { zonesOf } from './locale-zones.js';
import { printerOf, printPart } from './printer.js';

/** Between them, these fall in every month, on every weekday and in every hour. */
const SAMPLES = Array.from({ length: 24 }, (_, hour) => new Date(Date.UTC(2024, hour, 3, hour)));

/** A name may change with the words around it, so each is collected both alone and within dates. */
const NAME_STYLES = (['short', 'long'] as const).flatMap((width): Intl.DateTimeFormatOptions[] => [
  { month: width },
  { weekday: width },
  { month: width, weekday: width, day: 'numeric', hour: 'numeric', hour12: true },
]);

/** Where another calendar is the usual one, its years must not be misread: 2567 or 67 in Thailand, 1402 in Iran. */
const SURELY_GREGORIAN = /^(1[89]\d\d|2[0-2]\d\d|[0-4]\d)$/;

/** Learns a locale's words from what `Intl` prints. */
export function languageOf(locale: string): Language {
  const { calendar, numberingSystem } = new Intl.DateTimeFormat(locale).resolvedOptions();
  const respellDigits = digitRespeller(numberingSystem);
  const respell = (text: string): string => respellDigits(plain(text)).toLowerCase().normalize();
  const months: Names = [];
  const weekdays: Names = [];
  const periods = ENGLISH.periods.map((names) => [...names]);

  function learn(names: Names, value: number, printed: string): void {
    const name = respell(printed);
    // People leave out the dot of an abbreviation.
    if (/\D/.test(name)) (names[value] ??= []).push(name, name.replace(/\.$/, ''));
  }

  for (const style of [...NAME_STYLES, ...STYLES]) {
    const printer = printerOf(locale, style);
    // In `3月`, `Intl` counts only the digit as the month.
    const isMonthAlone = style.month !== undefined && style.day === undefined;
    for (const date of SAMPLES) {
      learn(months, date.getUTCMonth(), isMonthAlone ? printer.format(date) : printPart(printer, date, 'month'));
      learn(weekdays, date.getUTCDay(), printPart(printer, date, 'weekday'));
      learn(periods, date.getUTCHours(), printPart(printer, date, 'dayPeriod'));
    }
  }

  // Asking about every zone is slow, and few texts need it.
  let zones: Map<string, number | undefined> | undefined;
  const zoneOffset = (name: string): number | undefined => (zones ??= zonesOf(locale, respell)).get(name);
  return {
    months,
    weekdays,
    periods,
    respell,
    zoneOffset,
    years: calendar === 'gregory' ? undefined : SURELY_GREGORIAN,
  };
}
