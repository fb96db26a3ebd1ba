import { regionOffset, zoneName } from './zones.js';

const WINTER_AND_SUMMER = [new Date('2024-01-15'), new Date('2024-07-15')];

/** The offset for each short name that a locale gives a zone, such as `MEZ`. A name with two offsets has none. */
export function zonesOf(locale: string, respell: (text: string) => string): Map<string, number | undefined> {
  const offsets = new Map<string, number | undefined>();
  for (const timeZone of ['UTC', ...Intl.supportedValuesOf('timeZone')]) {
    const format = new Intl.DateTimeFormat(locale, { timeZone, timeZoneName: 'short' });
    for (const date of WINTER_AND_SUMMER) {
      const name = respell(zoneName(format, date));
      const offset = regionOffset(timeZone, date);
      offsets.set(name, offsets.has(name) && offsets.get(name) !== offset ? undefined : offset);
    }
  }
  return offsets;
}
