const DATE_STYLES = ['short', 'medium', 'long', 'full'] as const;
const TIME_STYLES = ['short', 'medium', 'long'] as const;

const WITH_TIME: Intl.DateTimeFormatOptions[] = TIME_STYLES.flatMap((timeStyle) =>
  DATE_STYLES.map((dateStyle) => ({ dateStyle, timeStyle })),
);

/** What `toLocaleString` prints when it is given no style. */
const DEFAULT_WITH_TIME: Intl.DateTimeFormatOptions = {
  year: 'numeric',
  month: 'numeric',
  day: 'numeric',
  hour: 'numeric',
  minute: 'numeric',
  second: 'numeric',
};

/** The styles in which a locale's dates are read, in the order that they are tried. */
export const STYLES: Intl.DateTimeFormatOptions[] = [
  // The locale's own way to write a time and a zone goes before the common one, which may follow a date alone.
  ...WITH_TIME,
  ...DATE_STYLES.map((dateStyle) => ({ dateStyle })),
  {},
  DEFAULT_WITH_TIME,
];

/** A locale with a 24-hour clock has its own way to write a 12-hour time too. These are whole dates with one. */
export const TWELVE_HOUR_STYLES: Intl.DateTimeFormatOptions[] = [...WITH_TIME, DEFAULT_WITH_TIME].map((style) => ({
  ...style,
  hour12: true,
}));

/** A 12-hour time alone. */
export const TWELVE_HOUR_CLOCKS: Intl.DateTimeFormatOptions[] = TIME_STYLES.map((timeStyle) => ({
  timeStyle,
  hour12: true,
}));
