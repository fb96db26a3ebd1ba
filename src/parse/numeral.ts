import { refuse } from './options.js';
import { clean, escape, plain, type Text } from './text.js';

/** A number as written, with ASCII digits and no group separators. */
export type Numeral = [all: string, sign: string, whole: string, fraction?: string, exponent?: string];

type Respell = (text: string) => string;

// Asking `Intl` costs far more than parsing.
const respellers = new Map<string, Respell>();

/** Reads a number written as in `locale`, or with a dot and no groups if there is none. */
export function numeralOf(text: Text, locale: string | undefined): Numeral | null {
  let written = clean(text);
  if (locale !== undefined) {
    const respell = respellers.get(locale) ?? respellerOf(locale);
    if (respellers.size < 100) respellers.set(locale, respell);
    written = respell(written);
  }
  return /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/.exec(written) as Numeral | null;
}

/** Makes a function that respells a locale's numbers in the plain way, and gives '' for a misplaced separator. */
function respellerOf(locale: string): Respell {
  // For a locale that it does not know, `Intl` would use the machine's.
  const known = Intl.NumberFormat.supportedLocalesOf(locale)[0] ?? refuse('locale', locale);
  const parts = new Intl.NumberFormat(known).formatToParts(9876543210.5);
  const all = (type: string): string[] => parts.filter((part) => part.type === type).map((part) => plain(part.value));
  const [group = ''] = all('group');
  const digits = [...all('integer').join('')].reverse();
  // The last group may differ in size from the others, as in India.
  const [last, other] = all('integer')
    .map((each) => [...each].length)
    .reverse();
  const grouped = `(?!0)\\d{1,${other}}(?:${escape(group)}\\d{${other}})*${escape(group)}\\d{${last}}`;
  const pattern = new RegExp(`^([+-]?(?:${grouped}|\\d*))(${escape(all('decimal').join(''))}\\d*)?(e.*)?$`);
  return (text) => {
    const ascii = text.replace(/./gu, (char) => (digits.includes(char) ? `${digits.indexOf(char)}` : char));
    const [, whole = '', point = '', exponent = ''] = pattern.exec(ascii) ?? [];
    return whole.replaceAll(group, '') + point.replace(/\D/, '.') + exponent;
  };
}
