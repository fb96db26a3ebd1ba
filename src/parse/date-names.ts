import { cached, known } from './options.js';
import { plain } from './text.js';

/** How a locale writes dates. */
export interface DateNames {
  /** By token (`MMM`, `MMMM`, `ddd`, `dddd`), the lower-case names, in cycles from January or from Sunday. */
  readonly names: Partial<Record<string, string[]>>;
  /** The formats of its dates, with the month as a number and as a name. */
  readonly formats: string[];
}

/** Asks `Intl` how a locale writes dates, in the Gregorian calendar. */
export const dateNamesOf: (locale: string) => DateNames = /* @__PURE__ */ cached((locale) => {
  const names: DateNames['names'] = {};
  const formats = ['numeric', 'short', 'long'].map((width, rank) => {
    const formatter = (options: object): Intl.DateTimeFormat =>
      new Intl.DateTimeFormat(known(locale), { ...options, timeZone: 'UTC', calendar: 'gregory' });
    const full = formatter({ year: 'numeric', month: width, day: 'numeric' });
    // The year 2023 starts on a Sunday.
    const list = (format: Intl.DateTimeFormat, type: string, length: number): string[] =>
      Array.from({ length }, (_, index) => {
        const parts = format.formatToParts(length > 7 ? Date.UTC(2023, index) : Date.UTC(2023, 0, index + 1));
        return plain(`${parts.find((part) => part.type === type)?.value}`).toLowerCase();
      });
    const month = rank ? 'M'.repeat(rank + 2) : 'M';
    if (rank) {
      // In some languages a month has one form alone and another in a date.
      names[month] = [full, formatter({ month: width })].flatMap((format) => list(format, 'month', 12));
      names['d'.repeat(rank + 2)] = list(formatter({ weekday: width }), 'weekday', 7);
    }
    const tokens: Partial<Record<string, string>> = { year: 'yyyy', month, day: 'd' };
    return full
      .formatToParts(0)
      .map(({ type, value }) => tokens[type] ?? `"${value}"`)
      .join('');
  });
  return { names, formats };
});
