import { cached, known } from './options.js';
import { clean, escape, plain, type Text } from './text.js';

/** A number as written, with ASCII digits and no separators. */
export type Numeral = [all: string, sign: string, whole: string, fraction?: string, exponent?: string];

/** Reads a number written as in `locale`, or with a dot and no groups if there is none. */
export function numeralOf(text: Text, locale: string | undefined): Numeral | null {
  const written = clean(text);
  return /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(
    locale === undefined ? written : readerOf(locale)(written),
  ) as Numeral | null;
}

// Makes a function that respells a locale's numbers in the plain way, and gives '' for a misplaced separator.
const readerOf = /* @__PURE__ */ cached((locale): ((text: string) => string) => {
  const parts = new Intl.NumberFormat(known(locale)).formatToParts(9876543210.5);
  const all = (type: string): string[] => parts.filter((part) => part.type === type).map((part) => plain(part.value));
  const [group = ''] = all('group');
  const digits = [...all('integer').join('')].reverse();
  // The last group may differ in size from the others, as in India.
  const [last, other = last] = all('integer')
    .map((each) => [...each].length)
    .reverse();
  const grouped = `[1-9]\\d{0,${Number(other) - 1}}(?:${escape(group)}\\d{${other}})*${escape(group)}\\d{${last}}`;
  const pattern = new RegExp(`^([+-]?(?:${grouped}|\\d*))(?:${escape(all('decimal').join(''))}(\\d*))?(e.*)?$`, 'i');
  return (text) => {
    const ascii = text.replace(/./gu, (char) => (digits.includes(char) ? `${digits.indexOf(char)}` : char));
    const [, whole = '', fraction, exponent = ''] = pattern.exec(ascii) ?? [];
    return whole.replaceAll(group, '') + (fraction === undefined ? '' : `.${fraction}`) + exponent;
  };
});
