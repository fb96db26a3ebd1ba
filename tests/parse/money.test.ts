import fc from 'fast-check';
import { tryParseDecimal, tryParseNumber } from 'nullwise/parse';
import { expect, test } from 'vitest';
import { SEEDED } from '../fixtures.js';

const LOCALES = 'en-US en-IN de-DE de-AT de-CH fr-FR fr-CH nl fy pt-BR pt-CV da ru pl he ar-EG fa bn ja'.split(' ');
const CURRENCIES = ['USD', 'EUR', 'JPY', 'INR', 'CHF', 'KWD', 'DKK', 'CVE'];
const dollars = (text) => tryParseDecimal(text, { locale: 'en-US', currency: 'USD' });

test('money reads back in every way that Intl prints it', () => {
  const style = fc.record({
    currency: fc.constantFrom(...CURRENCIES),
    currencyDisplay: fc.constantFrom('symbol', 'narrowSymbol', 'code', 'name'),
    currencySign: fc.constantFrom('standard', 'accounting'),
  });
  fc.assert(
    fc.property(fc.constantFrom(...LOCALES), style, fc.integer(), (locale, options, units) => {
      const format = new Intl.NumberFormat(locale, { style: 'currency', ...options });
      const scale = format.resolvedOptions().maximumFractionDigits;
      const amount = units / 10 ** scale;
      const [text, read] = [format.format(amount), { locale, currency: options.currency }];
      expect([tryParseNumber(text, read), tryParseDecimal(text, read)], text).toStrictEqual([
        amount,
        amount.toFixed(scale),
      ]);
    }),
    SEEDED,
  );
});

test('the symbol and the sign may stand on either side', () => {
  for (const text of ['1,234.50', '+$1,234.50', '$   1234.50', 'usd 1,234.50', '1,234.50 USD', '1,234.50$'])
    expect(dollars(text), text).toBe('1234.50');
  for (const text of ['-$5', '$-5', '($5)', '$ (5)', '(5)', '(5) USD', '(5 USD)', '$5-', '5-', '\u2212$5'])
    expect(dollars(text), text).toBe('-5');
  expect(dollars('($0.00)')).toBe('0.00');
});

test('another currency, a second mark or half a pair is refused', () => {
  const texts = [
    '€5',
    'CA$5',
    '5 CA$',
    '5 EUR',
    '$5 USD',
    '$$5',
    '5$5',
    '-($5)',
    '(-5)',
    '$--5',
    '-5-',
    '($5',
    '$5)',
    '$',
    '()',
    '$ -',
    '$1,23',
    '$1e3',
  ];
  for (const text of texts) expect(dollars(text), text).toBeUndefined();
});

test('money needs a currency, and its separators need a locale', () => {
  expect(['$5', '(5)', '5-'].map((text) => tryParseNumber(text, { locale: 'en-US' }))).toStrictEqual(
    Array(3).fill(undefined),
  );
  expect(['€1234.5', '(EUR 5)', '€1,234'].map((text) => tryParseNumber(text, { currency: 'eur' }))).toStrictEqual([
    1234.5,
    -5,
    undefined,
  ]);
});
