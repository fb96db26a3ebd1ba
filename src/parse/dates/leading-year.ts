/** The languages whose writers put the year first and use no other order. `Intl` cannot tell these from `en-CA`. */
const ALWAYS_YEAR_FIRST = /^(bo|dz|hu|ii|ja|ko|lt|mn|sv|yue-(Hans|CN)|za|zh)\b/;
/** In these places, they put the day first too. */
const ALSO_DAY_FIRST = /-(AX|FI|HK|IN|MO|MY|SG)\b/;

/**
 * Whether a part of a printed date is a year that must have four digits. It must if it is printed in full before the
 * day, with no word such as `年` to mark it, and people in the locale could mean a day or a month by the `03` of
 * `03/04/24`.
 */
export function needsFullYear(locale: string, parts: readonly Intl.DateTimeFormatPart[], index: number): boolean {
  const [part, ...later] = parts.slice(index);
  if (part?.type !== 'year' || [...part.value].length === 2) return false;
  if (ALWAYS_YEAR_FIRST.test(locale) && !ALSO_DAY_FIRST.test(locale)) return false;
  const [next] = later;
  const isMarked = next?.type === 'literal' && /\p{L}/u.test(next.value);
  return !isMarked && later.some(({ type }) => type === 'day');
}
