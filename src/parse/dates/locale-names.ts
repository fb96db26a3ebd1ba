import { ENGLISH, type Language, type Names } from './language.js';
import { printerOf, valueIn } from './printer.js';
import { STYLES, TWELVE_HOUR_CLOCKS } from './styles.js';

/** Between them, these fall in every month, on every weekday and in every hour. */
const SAMPLES = Array.from({ length: 24 }, (_, hour) => new Date(Date.UTC(2024, hour, 3, hour)));

/** A name may change with the words around it, so each is collected both alone and within dates. */
const NAME_STYLES = (['short', 'long'] as const).flatMap((width): Intl.DateTimeFormatOptions[] => [
  { month: width },
  { weekday: width },
  { month: width, weekday: width, day: 'numeric', hour: 'numeric', hour12: true },
]);

/** Learns a locale's names from what `Intl` prints. `AM` and `PM` are known in every locale. */
export function namesOf(
  locale: string,
  respell: (text: string) => string,
): Pick<Language, 'months' | 'weekdays' | 'periods'> {
  const months: Names = [];
  const weekdays: Names = [];
  const periods = ENGLISH.periods.map((names) => [...names]);

  function learn(names: Names, value: number, printed: string): void {
    const name = respell(printed);
    if (!/\D/.test(name)) return;
    // People leave out the dot of an abbreviation, or add one.
    const bare = name.replace(/\.$/, '');
    (names[value] ??= []).push(bare, `${bare}.`);
  }

  for (const style of [...NAME_STYLES, ...STYLES, ...TWELVE_HOUR_CLOCKS]) {
    const printer = printerOf(locale, style);
    // In `3月`, `Intl` counts only the digit as the month.
    const isMonthAlone = style.month !== undefined && style.day === undefined;
    for (const date of SAMPLES) {
      const parts = printer.formatToParts(date);
      learn(months, date.getUTCMonth(), isMonthAlone ? printer.format(date) : valueIn(parts, 'month'));
      learn(weekdays, date.getUTCDay(), valueIn(parts, 'weekday'));
      learn(periods, date.getUTCHours(), valueIn(parts, 'dayPeriod'));
    }
  }
  return { months, weekdays, periods };
}
