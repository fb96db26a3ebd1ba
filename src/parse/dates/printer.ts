/** Prints dates in the Gregorian calendar, and in UTC unless the style has a zone. */
export function printerOf(locale: string, style: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(locale, { timeZone: 'UTC', calendar: 'gregory', ...style });
}

/** What a printer writes for one field of a date, which is nothing if its style lacks that field. */
export function printPart(
  printer: Intl.DateTimeFormat,
  date: Date | number,
  field: Intl.DateTimeFormatPartTypes,
): string {
  return valueIn(printer.formatToParts(date), field);
}

/** The text of one field among the parts of a printed date, or an empty text. */
export function valueIn(parts: readonly Intl.DateTimeFormatPart[], field: Intl.DateTimeFormatPartTypes): string {
  return parts.find(({ type }) => type === field)?.value ?? '';
}
