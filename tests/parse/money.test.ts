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

test.each([
  ['de-DE', 'EUR', '5,- €', '5'],
  ['de-DE', 'EUR', '5,– €', '5'],
  ['de-DE', 'EUR', '5,—', '5'],
  ['de-DE', 'EUR', '5,-- EUR', '5'],
  ['de-DE', 'EUR', '5, - €', '5'],
  ['de-DE', 'EUR', '-5,- €', '-5'],
  ['de-DE', 'EUR', '(5,- €)', '-5'],
  ['nl-NL', 'EUR', '€ 1.250,-', '1250'],
  ['nl-NL', 'EUR', '€ 25,00-', '-25.00'],
  ['de-CH', 'CHF', 'CHF 1’250.–', '1250'],
  ['cs', 'CZK', '1 250,- Kč', '1250'],
  ['nb', 'NOK', 'kr. 5,-', '5'],
  ['sv', 'SEK', '5:- kr', '5'],
  ['en-IN', 'INR', '₹500/-', '500'],
  ['en-US', 'USD', '-.50', '-0.50'],
])('a dash in place of the cents is no minus: %s %s %s', (locale, currency, text, expected) => {
  expect(tryParseDecimal(text, { locale, currency })).toBe(expected);
  expect(tryParseNumber(text, { locale, currency })).toBe(Number(expected));
});

test.each([
  ['de-DE', 'EUR', ['5,---', '5,- €-', '5, €-', '5,-5', '5,50,-', ',-', '-,50 €']],
  ['de-CH', 'CHF', ['CHF -.50']],
  ['en-US', 'USD', ['$1.250,-']],
  ['ar-EG', 'EGP', ['٥٫-']],
])('a dash that may or may not be a minus is refused in %s', (locale, currency, texts) => {
  for (const text of texts) expect(tryParseDecimal(text, { locale, currency }), text).toBeUndefined();
});

test.each([
  ['en-PK', 'PKR', 'Rs'],
  ['en-PK', 'PKR', 'PKR'],
  ['en-IN', 'INR', '₹'],
  ['en-IN', 'INR', 'Rs'],
  ['hi', 'inr', '₨'],
  ['en', 'SCR', 'Rs'],
  ['es-PE', 'PEN', 'S/'],
  ['en', 'SEK', 'kr'],
  ['en-MY', 'MYR', 'RM'],
])('a dot after an abbreviation is read only where it has one meaning: %s %s %s', (locale, currency, symbol) => {
  const read = (text) => tryParseDecimal(text.replace('¤', symbol), { locale, currency });
  for (const text of ['¤.500', '¤.50', '-¤.500', '(¤.500)']) expect(read(text), text).toBeUndefined();
  for (const text of ['¤. 500', '¤.500/-', '500 ¤.']) expect(read(text), text).toBe('500');
  expect(['¤.1,500', '¤.500.25', '¤.-500', '¤ .50'].map(read)).toStrictEqual(['1500', '500.25', '-500', '0.50']);
});

test('a dot after a sign is a point, and one that the locale prints in its symbol is not', () => {
  expect([
    dollars('$.50'),
    tryParseDecimal('£.50', { currency: 'GBP' }),
    tryParseDecimal('B/.500', { locale: 'es-PA', currency: 'PAB' }),
    tryParseDecimal('kr.500', { locale: 'nb', currency: 'NOK' }),
  ]).toStrictEqual(['0.50', '0.50', '500', '500']);
});

test('a symbol is read in either width, and a name in capitals', () => {
  for (const [locale, currency, text] of [
    ['ja-JP', 'JPY', '¥1,234'],
    ['ja-JP', 'JPY', '￥１，２３４'],
    ['en-US', 'JPY', '￥1,234'],
    ['zh-CN', 'CNY', '￥1,234'],
    ['ko-KR', 'KRW', '￦1,234'],
    ['en-GB', 'GBP', '￡1,234'],
    ['en-US', 'USD', '＄1,234'],
    ['tr', 'TRY', '1.234 TÜRK LİRASI'],
    ['el', 'EUR', '1.234 ΕΥΡΩ'],
  ])
    expect(tryParseDecimal(text, { locale, currency }), text).toBe('1234');
});

test('Rs marks only a rupee', () => {
  expect([dollars('Rs. 500'), tryParseDecimal('Rs 500', { currency: 'INR' })]).toStrictEqual([undefined, '500']);
});

test.each(['TRY', 'USD', 'EUR'])('a symbol and a name together are read where Intl prints both: %s', (currency) => {
  const read = (text) => tryParseNumber(text, { locale: 'tr-TR', currency });
  for (const currencySign of ['standard', 'accounting']) {
    const format = new Intl.NumberFormat('tr-TR', {
      style: 'currency',
      currency,
      currencyDisplay: 'name',
      currencySign,
    });
    for (const amount of [1, 1234.5, -1234.5]) expect(read(format.format(amount))).toBe(amount);
  }
  expect(read('₺5 ABD doları')).toBeUndefined();
});
