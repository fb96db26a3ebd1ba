/** Prints dates in the Gregorian calendar, and in UTC unless the style has a zone. */
export function printerOf(locale: string, style: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(locale, { timeZone: 'UTC', calendar: 'gregory', ...style });
}
