/** A time that has no seconds and follows no `T`, then a minus and what could be another time. */
const TIME_MINUS_TIME =
  /(?<![\d:.+-]|\dt)(?<start>\d\d?)(:\d\d|(:\d\d)? ?[ap](m|\.m\.))(?<gap> *)-(?!\d{4})(?<end>\d\d?)/;

/** Whether what looks like an offset in clean text could be the end of a range, as in `9:00-10:00`. */
export function mayHoldHourRange(text: string): boolean {
  const groups = TIME_MINUS_TIME.exec(text)?.groups;
  if (groups === undefined) return false;
  const { start, gap, end = '' } = groups;
  // Programs pad an offset and set it apart. Even so, `9:00 -10:00` may be a range, while `9:00 -05:00` runs backwards.
  return gap === '' || end.length === 1 || Number(end) >= Number(start);
}
