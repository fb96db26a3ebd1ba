import type { DateTimeOffset } from '../date-time-offset.js';
import { folded } from '../text.js';
import { zoneReaderOf } from './locale-zones.js';
import { printerOf, valueIn } from './printer.js';
import { offsetOf } from './zones.js';

const ABBREVIATION = /^([a-z]{1,4}t|msk|wib|wita|mes?z)$/;

/** By hours behind UTC, what programs call the zones there. `Intl` knows too few of these names to be asked. */
const ABBREVIATIONS: Partial<Record<number, string>> = {
  0: 'azost egst wet',
  1: 'azot cvt egt fnst wgst',
  2: 'arst brst fnt gst pmdt uyst wgst wgt',
  2.5: 'hat ndt nt',
  3: 'adt amst art at brt clst clt fkst fkt gft pmst pyst pyt rott srt uyt warst wgt',
  3.5: 'hnt nst nt',
  4: 'amt ast at bot cdt clt edt et fkt gyt pyt vet wart',
  4.5: 'vet',
  5: 'act cdt cot cst ct easst east ect est et pet',
  6: 'cst ct east galt mdt mt',
  7: 'mst mt pdt pt',
  8: 'akdt akt pst pt',
  9: 'akst akt gamt hadt hat hdt',
  9.5: 'mart',
  10: 'ckt hast hat hst ht sdt taht tkt',
  11: 'nut sst tkt wst',
};
/** These are `ET`, `CT`, `MT` and `PT` in full. */
const ALL_YEAR_NAMES = ['eastern time', 'central time', 'mountain time', 'pacific time'];
/** Earlier, names had other meanings, as `BST` had in Alaska, and databases of zones differ on many regions. */
const FIRST_YEAR_KNOWN = 2000;

const offsetOfLongName = zoneReaderOf('en', folded, 'long');

/** Whether a name shows that a time, which was read as behind UTC, has another offset. An unknown name shows nothing. */
export function contradicts(written: string, { date, offsetMinutes }: DateTimeOffset): boolean {
  const name = ALL_YEAR_NAMES.includes(written) ? `${written[0]}t` : written;
  if (ABBREVIATIONS[-offsetMinutes / 60]?.split(' ').includes(name)) return false;

  let named = offsetOf(name);
  if (named === undefined && date.getUTCFullYear() >= FIRST_YEAR_KNOWN) {
    if (ABBREVIATION.test(name)) return true;
    if (name.includes('/')) named = offsetOfRegion(name, date);
    if (name.endsWith(' time')) named = offsetOfLongName(name, date.getTime() + offsetMinutes * 60_000);
  }
  // An offset with seconds may have been rounded.
  return named !== undefined && Math.abs(named - offsetMinutes) >= 1;
}

function offsetOfRegion(timeZone: string, date: Date): number | undefined {
  try {
    const parts = printerOf('en', { timeZone, timeZoneName: 'shortOffset' }).formatToParts(date);
    return offsetOf(folded(valueIn(parts, 'timeZoneName')));
  } catch {
    // `Intl` throws for a region that it does not know.
    return undefined;
  }
}
