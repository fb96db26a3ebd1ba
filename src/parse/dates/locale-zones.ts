import { printerOf, valueIn } from './printer.js';
import { offsetWhen, type ZoneHistory } from './zone-history.js';
import { offsetOf } from './zones.js';

/** The zones that go by a name, and the offsets that it has among them. */
interface Namesakes {
  timeZones: Set<string>;
  offsets: Set<number | undefined>;
  /** These take much memory, so they are kept only once a text has had the name. */
  zones?: ZoneHistory[];
}

const WINTER_AND_SUMMER = [Date.UTC(2024, 0), Date.UTC(2024, 6)];

/** Makes a reader of the names that a locale gives zones, such as `MEZ`. A name with two offsets has none. */
export function zoneReaderOf(
  locale: string,
  respell: (text: string) => string,
  timeZoneName: 'short' | 'long' = 'short',
): (name: string, clockTime: number) => number | undefined {
  // Asking about every zone is slow, and few texts need it.
  let names: Map<string, Namesakes> | undefined;

  function zoneOf(timeZone: string): ZoneHistory {
    const named = printerOf(locale, { timeZone, timeZoneName });
    const numeric = printerOf('en', { timeZone, timeZoneName: 'shortOffset' });
    return {
      nameAt: (instant) => respell(valueIn(named.formatToParts(instant), 'timeZoneName')),
      offsetAt: (instant) => offsetOf(respell(valueIn(numeric.formatToParts(instant), 'timeZoneName'))),
    };
  }

  return (name, clockTime) => {
    const namesakes = (names ??= namesakesByName(zoneOf)).get(name);
    if (namesakes?.offsets.size !== 1) return undefined;
    const [usualOffset] = namesakes.offsets;
    // A name such as `Гринуич+2` states its offset.
    if (usualOffset === undefined || /\d/.test(name)) return usualOffset;

    namesakes.zones ??= [...namesakes.timeZones].map(zoneOf);
    return offsetWhen(clockTime, { name, zones: namesakes.zones, usualOffset });
  };
}

function namesakesByName(zoneOf: (timeZone: string) => ZoneHistory): Map<string, Namesakes> {
  const names = new Map<string, Namesakes>();
  // Some engines, such as Hermes, cannot list their zones.
  if (typeof Intl.supportedValuesOf !== 'function') return names;

  for (const timeZone of ['UTC', ...Intl.supportedValuesOf('timeZone')]) {
    const zone = zoneOf(timeZone);
    for (const instant of WINTER_AND_SUMMER) {
      const name = zone.nameAt(instant);
      const namesakes = names.get(name) ?? { timeZones: new Set(), offsets: new Set() };
      namesakes.timeZones.add(timeZone);
      namesakes.offsets.add(zone.offsetAt(instant));
      names.set(name, namesakes);
    }
  }
  return names;
}
