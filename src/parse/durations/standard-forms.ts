import { whole } from '../patterns.js';
import { millisecondsOf } from './milliseconds.js';

/** Reads clean text as milliseconds. */
export type DurationReader = (text: string) => number | undefined;

const HOUR_AND_MINUTE = '(?<hour>\\d\\d?):(?<minute>\\d\\d?)';
const SECOND = ':(?<second>\\d\\d?)';
const FRACTION = '\\.(?<fraction>\\d{1,7})';
const CLOCK = `${HOUR_AND_MINUTE}(?:${SECOND}(?:${FRACTION})?)?`;

/** An optional amount in ISO 8601. Only the last may have a fraction, and Java gives each its own sign. */
function amount(field: string, unit: string): string {
  return `(?:(?<${field}>[+-]?\\d+(?:[.,]\\d+(?=${unit}$))?)${unit})?`;
}

function readerOf(source: string): DurationReader {
  const form = whole(`(?<sign>[+-]?)${source}`);
  return (text) => {
    const fields = form.exec(text)?.groups;
    return fields === undefined ? undefined : millisecondsOf(fields);
  };
}

/** .NET's formats of one letter. */
export const STANDARD_FORMATS: Map<string, DurationReader> = new Map([
  ['c', readerOf(`(?:(?<days>\\d+)\\.)?${CLOCK}`)],
  // Days need the seconds, or `1:02:03` would have two readings.
  ['g', readerOf(`(?:(?<days>\\d+):(?=\\d+:\\d+:))?${CLOCK}`)],
  ['G', readerOf(`(?<days>\\d+):${HOUR_AND_MINUTE}${SECOND}${FRACTION}`)],
]);

const ISO_TIME = `t(?!$)${amount('hours', 'h')}${amount('minutes', 'm')}${amount('seconds', 's')}`;
/** Years and months have no fixed length, so they must be zero. */
const ISO = `p(?!$)(?:[+-]?0+y)?(?:[+-]?0+m)?${amount('weeks', 'w')}${amount('days', 'd')}(?:${ISO_TIME})?`;

/** The forms that need no `format`. */
export const DEFAULT_FORMS: DurationReader[] = [...STANDARD_FORMATS.values(), readerOf(ISO)];
