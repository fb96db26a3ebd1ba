import type { DateTimeOffset } from '../date-time-offset.js';
import { firstOf } from '../first-of.js';
import { mayEndHourRange, mayHoldHourRange } from './hour-range.js';
import { instantOf } from './instant.js';
import type { Language } from './language.js';
import { PRINTED_FORMS } from './printed-forms.js';

/** `CST` is China's time too, but the standard for mail headers makes it America's. */
const MAIL_WITH_CST = /^((\w+, ?)?\d+ \w+ \d+ [\d:]+ )cst/;

/** Reads a date in the first of the forms that gives a real one. */
export function readForms(forms: readonly RegExp[], text: string, language: Language): DateTimeOffset | undefined {
  const spaced = withSingleSpaces(text);
  const reading = firstOf(forms, (form) => {
    const fields = form.exec(spaced)?.groups;
    return fields === undefined || mayEndHourRange(fields) ? undefined : instantOf(fields, language);
  });
  return reading === undefined || mayHoldHourRange(spaced, reading) ? undefined : reading;
}

/** Reads a date as a common program prints it. Logs put it in brackets. */
export function readPrinted(text: string, language: Language): DateTimeOffset | undefined {
  const bare = withSingleSpaces(text).replace(/^\[(.*)\]$/, '$1');
  return readForms(PRINTED_FORMS, bare.replace(MAIL_WITH_CST, '$1-0600'), language);
}

/** Programs pad days with spaces, and mail headers are folded over lines. */
function withSingleSpaces(text: string): string {
  return text.replace(/\s+/g, ' ');
}
