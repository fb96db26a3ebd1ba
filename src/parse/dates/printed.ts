import { firstOf } from '../first-of.js';
import type { Fields } from '../formats/tokens.js';
import type { DateTimeOffset } from '../try-parse-date-time-offset.js';
import { instantOf } from './instant.js';
import type { Language } from './language.js';
import { PRINTED_FORMS } from './printed-forms.js';
import { regionOffset, statedOffset } from './zones.js';

/** `CST` is China's time too, but the standard for mail headers makes it America's. */
const MAIL_WITH_CST = /^((?:\w+, ?)?\d+ \w+ \d+ [\d:]+ )cst/;

/** Reads a date in the first of the forms that gives a real one. */
export function readForms(forms: readonly RegExp[], text: string, language: Language): DateTimeOffset | undefined {
  // Programs pad days with spaces, and mail headers are folded over lines.
  const spaced = text.replace(/\s+/g, ' ');
  return firstOf(forms, (form) => {
    const fields = form.exec(spaced)?.groups;
    if (fields === undefined) return undefined;
    const instant = instantOf(fields, language);
    return instant !== undefined && isZoneSettled(fields, instant) ? instant : undefined;
  });
}

/** Reads a date as a common program prints it. Logs put it in brackets. */
export function readPrinted(text: string, language: Language): DateTimeOffset | undefined {
  return readForms(PRINTED_FORMS, text.replace(/^\[(.*)\]$/, '$1').replace(MAIL_WITH_CST, '$1-0600'), language);
}

/** Whether what else the text says about its zone fits the offset. */
function isZoneSettled(
  { zone, alias, region, critical }: Fields<'zone' | 'alias' | 'region' | 'critical'>,
  { date, offsetMinutes }: DateTimeOffset,
): boolean {
  if (alias !== undefined) return (statedOffset(alias) ?? offsetMinutes) === offsetMinutes;
  if (region === undefined) return true;
  // A region alone does not settle the hour that comes twice in autumn.
  if (zone === undefined) return false;
  if (critical === undefined) return true;
  const expected = statedOffset(region) ?? regionOffset(region, date);
  // In RFC 9557, `Z` gives the instant and says nothing of the local offset.
  return zone === 'z' ? expected !== undefined : expected === offsetMinutes;
}
