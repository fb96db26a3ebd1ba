/** What a time zone was called at an instant, and how many minutes it was ahead of UTC. */
export interface ZoneHistory {
  nameAt: (instant: number) => string;
  offsetAt: (instant: number) => number | undefined;
}

/** A name for a time, the zones that go by it, and the offset that it has nowadays. */
export interface NamedTime {
  name: string;
  zones: readonly ZoneHistory[];
  usualOffset: number;
}

const MINUTE = 60_000;
const DAY = 86_400_000;
const HALF_YEAR = 182 * DAY;

/**
 * The one offset that a name stood for when clocks showed `clockTime`. `VET` is 4 hours behind UTC, but was 4½ from
 * 2007 to 2016.
 */
export function offsetWhen(clockTime: number, time: NamedTime): number | undefined {
  const instantWith = (offset: number): number => clockTime - offset * MINUTE;
  const inSeason = offsetsAround(clockTime, DAY, time);
  // A name for winter time may be written in summer, and the reverse.
  const nearby = inSeason.length > 0 ? inSeason : offsetsAround(clockTime, HALF_YEAR, time);
  if (nearby.length === 1) return nearby[0];

  if (nearby.length === 0) {
    // `Intl` prints no names before 1970, so there the name is believed if one of its zones had its usual offset.
    const { zones, usualOffset } = time;
    return zones.some((zone) => zone.offsetAt(instantWith(usualOffset)) === usualOffset) ? usualOffset : undefined;
  }

  // The offset changed about then. If clocks were set back, both may fit.
  const fitting = nearby.filter((offset) => offsetAt(instantWith(offset), time) === offset);
  return fitting.length === 1 ? fitting[0] : undefined;
}

function offsetsAround(instant: number, margin: number, time: NamedTime): number[] {
  const offsets = new Set([offsetAt(instant - margin, time), offsetAt(instant + margin, time)]);
  return [...offsets].filter((offset) => offset !== undefined);
}

/** Zones go by one name only while their clocks agree, so the first will do. */
function offsetAt(instant: number, { name, zones }: NamedTime): number | undefined {
  return zones.find((zone) => zone.nameAt(instant) === name)?.offsetAt(instant);
}
