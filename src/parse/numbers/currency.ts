import { caseless } from '../caseless.js';
import { clean } from '../text.js';

/** Current codes of ISO 4217 that some engines have no name for: new currencies, then funds, metals and the like. */
const UNNAMED_CODES = [
  'SLE VED XAD XCG ZWG',
  'BOV CHE CHW CLF COU MXV USN UYI UYW XAG XAU XBA XBB XBC XBD XPD XPT XTS XUA XXX',
].flatMap((codes) => codes.split(' '));
/** People write `Rs` for every rupee, but `Intl` has it for only some. */
const RUPEES = ['INR', 'LKR', 'MUR', 'NPR', 'PKR', 'SCR'];
const RUPEE_SYMBOLS = ['rs', '₨'];
const DISPLAYS = ['symbol', 'narrowSymbol', 'code', 'name'] as const;
/** A currency's name changes with the amount. These reach each plural form. */
const SAMPLE_AMOUNTS = [0, 1, 2, 3, 5, 6, 11, 20, 100, 1_000_000, 0.1, 1.5];

/** Whether an option is the code of a currency. `Intl` takes any three letters, but names only the real ones. */
export function isCurrency(option: unknown): boolean {
  if (typeof option !== 'string' || !/^[a-z]{3}$/i.test(option)) return false;
  const code = option.toUpperCase();
  return UNNAMED_CODES.includes(code) || printedSymbols('en', code, 'name').some((name) => name !== code);
}

/** Every way that the locale marks an amount as being in the currency, clean and caseless. */
export function symbolsOf(locale: string, currency: string): string[] {
  // With `flatMap` in place of these loops, webpack's minifier can give `locale` the name of a variable within it.
  const symbols = new Set(RUPEES.includes(currency.toUpperCase()) ? RUPEE_SYMBOLS : []);
  for (const display of DISPLAYS) {
    for (const symbol of printedSymbols(locale, currency, display)) symbols.add(caseless(clean(symbol)));
  }
  symbols.delete('');
  return [...symbols];
}

/** Whether the locale prints a symbol before an amount as well as a name after it, as in `₺5 Türk lirası`. */
export function printsSymbolAndName(locale: string, currency: string): boolean {
  return printedSymbols(locale, currency, 'name').length > SAMPLE_AMOUNTS.length;
}

function printedSymbols(locale: string, currency: string, currencyDisplay: (typeof DISPLAYS)[number]): string[] {
  const format = new Intl.NumberFormat(locale, {
    style: 'currency',
    currency,
    currencyDisplay,
    minimumFractionDigits: 0,
    maximumFractionDigits: 1,
  });
  const parts = SAMPLE_AMOUNTS.flatMap((amount) => format.formatToParts(amount));
  return parts.filter(({ type }) => type === 'currency').map(({ value }) => value);
}
