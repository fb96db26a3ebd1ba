import { whole } from '../patterns.js';

// These are sources of regular expressions for clean text with single spaces. Most groups are named after date fields.

const YEAR = '(?<year>\\d{4})';
const MONTH = '(?<month>[a-z]{3,9})\\.?';
const DAY = '(?<day>\\d\\d?)(st|nd|rd|th)?';
const WEEKDAY = '((?<weekday>[a-z]{3,9})\\.?(, ?| ))?';

/** SQL Server puts a colon before milliseconds. */
const FRACTION = '(([.,]|:(?=\\d{3}))(?<fraction>\\d+))?';
/** Oracle and Db2 write `10.20.30`. Dots need the seconds, since `10.20` could be a fraction of an hour. */
const MINUTES = `(?<mark>:|\\.(?=\\d\\d\\.))(?<minute>\\d\\d)(\\k<mark>(?<second>\\d\\d)${FRACTION})?`;
const PERIOD = '[ap](m|\\.m\\.)';
const CLOCK = `(?<hour>\\d\\d?)(${MINUTES}|(?= ?${PERIOD}))( ?(?<period>${PERIOD}))?`;

/** Before standard time, an offset had seconds: Paris was at `+00:09:21`. */
export const OFFSET = '[+-]\\d\\d?(:\\d\\d:\\d\\d|:?\\d\\d)?';
/** After an offset, Go names the zone again and may add its monotonic clock: `+0100 CET m=+0.01`. */
const ALIAS = `((?<=\\d) ([a-z]{2,4}t|utc|msk|wib|wita|${OFFSET})( m=[+-][\\d.]+)?)?`;
/** JavaScript and mail programs add a comment. */
const COMMENT = '( ?\\(.*\\))?';
/** RFC 9557 adds a region and tags. They go unchecked, so one marked as critical with `!` is refused. */
const TAGS = '(\\[[\\w/+:=-]+\\])*';
const ZONE = `( ?(?<zone>(gmt|utc)? ?${OFFSET}|[a-z]{1,5})${ALIAS}${COMMENT}${TAGS})?`;

/** An optional time after a date. An access log joins them with a colon, and Db2 with a hyphen. */
export const TIME: string = `((t|,? (at )?|(?<=/\\d{4}):|-(?=\\d\\d\\.))${CLOCK}${ZONE})?`;

/** The forms that can be read one way only. A weekday may go before each. */
export const PRINTED_FORMS: RegExp[] = [
  // 2024-03-05T11:20:30+01:00[Europe/Paris], 2024/3/5 10:20
  `${YEAR}(?<separator>[-/])(?<month>\\d\\d?)\\k<separator>(?<day>\\d\\d?)${TIME}`,
  // 20240305T102030Z
  `${YEAR}(?<month>\\d\\d)(?<day>\\d\\d)(t(?<hour>\\d\\d)(?<minute>\\d\\d)((?<second>\\d\\d)${FRACTION})?${ZONE})?`,
  // 5 March 2024, and with a time also 05 Mar 24 10:20 GMT
  `${DAY} (of )?${MONTH},? (?<year>\\d{4}|\\d\\d(?= \\d\\d:))${TIME}`,
  // 05-Mar-2024, 05-MAR-24, 05/Mar/2024:11:20:30 +0100
  `${DAY}(?<separator>[-/])${MONTH}\\k<separator>(?<year>\\d{4}|\\d\\d)${TIME}`,
  // March 5, 2024 at 10:20 a.m., Mar 05 2024 11:20:30 GMT+0100 (CET)
  `${MONTH} ${DAY},? ${YEAR}${TIME}`,
  // Mar 5 11:20:30 2024 +0100
  `${MONTH} ${DAY} ${CLOCK} ${YEAR}${ZONE}`,
  // 05 Mar 11:20:30 2024 CET
  `${DAY} ${MONTH} ${CLOCK} ${YEAR}${ZONE}`,
  // Mar 5 10:20:30 UTC 2024
  `${MONTH} ${DAY} ${CLOCK}${ZONE} ${YEAR}`,
  // 5 Mar 10:20:30 UTC 2024
  `${DAY} ${MONTH} ${CLOCK}${ZONE} ${YEAR}`,
].map((form) => whole(WEEKDAY + form));
