/** Prints dates in the Gregorian calendar, and in UTC unless the style has a zone. */
export function printerOf(locale: string, style: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(locale, { timeZone: 'UTC', calendar: 'gregory', ...style });
}

/** The text of one field among the parts of a printed date. It is empty if the style lacks that field. */
export function valueIn(parts: readonly Intl.DateTimeFormatPart[], field: Intl.DateTimeFormatPartTypes): string {
  return parts.find(({ type }) => type === field)?.value ?? '';
}
