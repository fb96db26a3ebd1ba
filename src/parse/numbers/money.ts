import { cached } from '../cached.js';
import { firstOf } from '../first-of.js';
import { knownLocale } from '../locale.js';
import { refuse } from '../options.js';
import { escape, whole } from '../patterns.js';
import { clean } from '../text.js';
import { numeralReaderLike, numeralReaderOf } from './locale-numeral.js';
import type { NumeralReader } from './numeral.js';

/** The sign that the marks around an amount give it. An underscore stands for the amount. */
const SIGNS: Partial<Record<string, string>> = { _: '+', '+_': '+', '-_': '-', '_-': '-', '(_)': '-' };
const DISPLAYS = ['symbol', 'narrowSymbol', 'code', 'name'] as const;
/** A currency's name changes with the amount. These reach each plural form. */
const SAMPLE_AMOUNTS = [0, 1, 2, 3, 5, 6, 11, 20, 100, 1_000_000, 0.1, 1.5];

const readers = cached((locale: string | undefined) => cached((currency: string) => moneyReader(locale, currency)));

/** The reader of numbers in `locale`, which may be written as money if there is a `currency`. */
export function amountReaderOf(locale: string | undefined, currency: string | undefined): NumeralReader {
  return currency === undefined ? numeralReaderOf(locale) : readers(locale)(currency);
}

function moneyReader(locale: string | undefined, currency: string): NumeralReader {
  if (!isCurrency(currency)) refuse('currency', currency, 'use an ISO 4217 code, such as USD');
  const known = knownLocale(locale ?? 'en', Intl.NumberFormat);
  const symbol = symbolsOf(known, currency).map(escape).join('|');
  // A sign or a parenthesis may stand on either side of the symbol: `-$5`, `$-5`, `($5)`, `$ (5)`.
  const pattern = whole(`([-+(]?) *(${symbol})? *([-+(]?) *(.*?) ?([-)]?) ?(${symbol})? ?([-)]?)`);

  // Some locales give money separators of its own. They come first beside a symbol, and last without one.
  const ofMoney = (['standard', 'accounting'] as const).map((currencySign) =>
    numeralReaderLike(known, { style: 'currency', currency, currencySign }),
  );
  const ofNumbers = numeralReaderOf(locale);
  const withSymbol = locale === undefined ? [ofNumbers] : [...ofMoney, ofNumbers];
  const withoutSymbol = [...withSymbol].reverse();

  return (text) => {
    const [, outerStart, prefix, innerStart, amount, innerEnd, suffix, outerEnd] = pattern.exec(text) ?? [];
    const sign = SIGNS[`${outerStart}${innerStart}_${innerEnd}${outerEnd}`];
    if (sign === undefined || (prefix !== undefined && suffix !== undefined)) return undefined;
    return firstOf((prefix ?? suffix) === undefined ? withoutSymbol : withSymbol, (read) => read(sign + amount));
  };
}

function isCurrency(code: unknown): boolean {
  if (typeof code !== 'string' || !/^[a-z]{3}$/i.test(code)) return false;
  return new Intl.DisplayNames('en', { type: 'currency', fallback: 'none' }).of(code.toUpperCase()) !== undefined;
}

/** Every way that the locale marks an amount as being in the currency, longest first. */
function symbolsOf(locale: string, currency: string): string[] {
  const symbols = DISPLAYS.flatMap((currencyDisplay) => {
    const style = {
      style: 'currency',
      currency,
      currencyDisplay,
      minimumFractionDigits: 0,
      maximumFractionDigits: 1,
    } as const;
    const format = new Intl.NumberFormat(locale, style);
    return SAMPLE_AMOUNTS.map((amount) =>
      clean(format.formatToParts(amount).find(({ type }) => type === 'currency')?.value),
    );
  });
  return [...new Set(symbols)].filter((symbol) => symbol !== '').sort((a, b) => b.length - a.length);
}
