import { printerOf, printPart } from './printer.js';
import { offsetOf } from './zones.js';

const WINTER_AND_SUMMER = [Date.UTC(2024, 0), Date.UTC(2024, 6)];

/** The offset for each short name that a locale gives a zone, such as `MEZ`. A name with two offsets has none. */
export function zonesOf(locale: string, respell: (text: string) => string): Map<string, number | undefined> {
  const offsets = new Map<string, number | undefined>();
  for (const timeZone of ['UTC', ...Intl.supportedValuesOf('timeZone')]) {
    const named = printerOf(locale, { timeZone, timeZoneName: 'short' });
    const numeric = printerOf('en', { timeZone, timeZoneName: 'shortOffset' });
    for (const date of WINTER_AND_SUMMER) {
      const name = respell(printPart(named, date, 'timeZoneName'));
      const offset = offsetOf(respell(printPart(numeric, date, 'timeZoneName')));
      offsets.set(name, offsets.has(name) && offsets.get(name) !== offset ? undefined : offset);
    }
  }
  return offsets;
}
