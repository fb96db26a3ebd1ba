import { cached } from '../../core/cached.js';
import { caseless } from '../caseless.js';
import { firstOf } from '../first-of.js';
import { knownLocale } from '../locale.js';
import { refuse } from '../options.js';
import { escape, whole } from '../patterns.js';
import { isCurrency, printsSymbolAndName, symbolsOf } from './currency.js';
import { numeralReaderLike, numeralReaderOf } from './locale-numeral.js';
import type { NumeralReader } from './numeral.js';

/** The sign that the marks around an amount give it. An underscore stands for the amount. */
const SIGNS: Partial<Record<string, string>> = { _: '+', '+_': '+', '-_': '-', '_-': '-', '(_)': '-' };
/** A dash in place of the cents: `5,-`, `5.–`, `5,--`, Sweden's `5:-` and India's `5/-`. */
const NO_CENTS = '[.,:/] ?[-\u2010-\u2015]{1,2}';
/** People put a dot after letters, after `S/` and after the rupee signs, but not after a sign such as `$`. */
const ABBREVIATION = /[^.\p{Sc}]$|[₹₨]$/u;

const readers = cached((locale: string | undefined) => cached((currency: string) => moneyReader(locale, currency)));

/** The reader of numbers in `locale`, which may be written as money if there is a `currency`. */
export function amountReaderOf(locale: string | undefined, currency: string | undefined): NumeralReader {
  return currency === undefined ? numeralReaderOf(locale) : readers(locale)(currency);
}

function moneyReader(locale: string | undefined, currency: string): NumeralReader {
  if (!isCurrency(currency)) refuse('currency', currency, 'use an ISO 4217 code, such as USD');
  const known = knownLocale(locale ?? 'en', Intl.NumberFormat);
  const symbols = symbolsOf(known, currency);
  const pattern = patternOf(symbols);
  const takesTwoSymbols = printsSymbolAndName(known, currency);
  // Where a dash may stand for the cents, it may stand for the units too: `-,50 €` and `CHF -.50` can be positive.
  const dashForUnits = currency.toUpperCase() === 'CHF' ? /-[.,]\d/ : /-,\d/;

  // Some locales give money separators of their own. They come first beside a symbol, and last without one.
  const ofMoney = (['standard', 'accounting'] as const).map((currencySign) =>
    numeralReaderLike(known, { style: 'currency', currency, currencySign }),
  );
  const ofNumbers = numeralReaderOf(locale);
  const withSymbol = locale === undefined ? [ofNumbers] : [...ofMoney, ofNumbers];
  const withoutSymbol = [...withSymbol].reverse();

  return (written) => {
    const text = caseless(written);
    const [, outerStart, prefix, innerStart, amount, noCents, innerEnd, suffix, outerEnd] = pattern.exec(text) ?? [];
    const marks = `${outerStart}${innerStart}_${innerEnd}${outerEnd}`;
    const sign = SIGNS[marks];
    if (sign === undefined || dashForUnits.test(text)) return undefined;
    if (prefix !== undefined && suffix !== undefined && !takesTwoSymbols) return undefined;

    const candidates = (prefix ?? suffix) === undefined ? withoutSymbol : withSymbol;
    const read: NumeralReader = (digits) => {
      const numeral = firstOf(candidates, (candidate) => candidate(digits));
      return endsClearly(numeral?.fraction, noCents !== undefined, marks === '_-') ? numeral : undefined;
    };

    // In `Rs.500` the dot could end the symbol or start the amount. In `Rs.1,500` it can only end the symbol.
    const hasAddedDot = prefix !== undefined && !symbols.includes(prefix);
    if (hasAddedDot && text.includes(prefix + amount) && read(`.${amount}`) !== undefined) return undefined;
    return read(sign + amount);
  };
}

/** A dash for the cents ends a whole amount. A trailing minus after a bare point could be such a dash. */
function endsClearly(fraction: string | undefined, hasDashForCents: boolean, hasTrailingMinus: boolean): boolean {
  if (hasDashForCents) return fraction === undefined && !hasTrailingMinus;
  return fraction !== '' || !hasTrailingMinus;
}

/** A sign or a parenthesis may stand on either side of the symbol: `-$5`, `$-5`, `($5)`, `$ (5)`. */
function patternOf(symbols: readonly string[]): RegExp {
  const dotted = symbols.filter((each) => ABBREVIATION.test(each)).map((each) => `${each}.`);
  const longestFirst = [...symbols, ...dotted].sort((a, b) => b.length - a.length);
  const symbol = longestFirst.map(escape).join('|');
  return whole(`([-+(]?) *(${symbol})? *([-+(]?) *(.*?)(${NO_CENTS})? ?([-)]?) ?(${symbol})? ?([-)]?)`);
}
