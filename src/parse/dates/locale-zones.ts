import { clean } from '../text.js';
import { printerOf } from './printer.js';
import { statedOffset } from './zones.js';

const WINTER_AND_SUMMER = [Date.UTC(2024, 0), Date.UTC(2024, 6)];

/** The offset for each short name that a locale gives a zone, such as `MEZ`. A name with two offsets has none. */
export function zonesOf(locale: string, respell: (text: string) => string): Map<string, number | undefined> {
  const offsets = new Map<string, number | undefined>();
  for (const timeZone of ['UTC', ...Intl.supportedValuesOf('timeZone')]) {
    const named = printerOf(locale, { timeZone, timeZoneName: 'short' });
    const numeric = printerOf('en', { timeZone, timeZoneName: 'shortOffset' });
    for (const date of WINTER_AND_SUMMER) {
      const name = respell(zoneName(named, date));
      const offset = statedOffset(zoneName(numeric, date));
      offsets.set(name, offsets.has(name) && offsets.get(name) !== offset ? undefined : offset);
    }
  }
  return offsets;
}

function zoneName(printer: Intl.DateTimeFormat, date: number): string {
  return clean(printer.formatToParts(date).find(({ type }) => type === 'timeZoneName')?.value);
}
