import type { DateTimeOffset } from '../date-time-offset.js';
import { mayHoldHourRange } from './hour-range.js';
import { instantOf } from './instant.js';
import type { Language } from './language.js';

// Named groups would double the time that this takes.
const ISO = /^(\d{4})-(\d\d)-(\d\d)(?:[t ](\d\d):(\d\d)(?::(\d\d)(?:\.(\d+))?)?(z|[+-]\d\d:\d\d)?)?$/;

/** Reads the usual form of ISO 8601, which most dates are in. */
export function readIso(text: string, language: Language): DateTimeOffset | undefined {
  const match = ISO.exec(text);
  if (match === null) return undefined;
  const [, year, month, day, hour, minute, second, fraction, zone] = match;
  const reading = instantOf({ year, month, day, hour, minute, second, fraction, zone }, language);
  // A time with seconds starts no range, and most have them.
  return reading !== undefined && second === undefined && mayHoldHourRange(text, reading) ? undefined : reading;
}

/** Whether text is in the form that `readIso` reads. */
export function isUsualIso(text: string): boolean {
  return ISO.test(text);
}
