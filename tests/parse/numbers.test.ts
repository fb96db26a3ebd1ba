import fc from 'fast-check';
import { tryParseBigInt, tryParseDecimal, tryParseInt, tryParseNumber } from 'nullwise/parse';
import { expect, test } from 'vitest';
import { SEEDED } from '../fixtures.js';

const LOCALES = [
  'en-US',
  'en-IN',
  'de-DE',
  'de-CH',
  'de-AT',
  'fr-FR',
  'es-ES',
  'pt-PT',
  'sv-SE',
  'he-IL',
  'ar-EG',
  'fa-IR',
  'bn-BD',
  'ja-JP',
  'ff-Adlm',
  'zh-u-nu-hanidec',
];

test('each kind takes its ends, and nothing past them', () => {
  for (const bits of [8n, 16n, 32n, 64n]) {
    for (const [kind, low, high] of [
      [`int${bits}`, -(2n ** (bits - 1n)), 2n ** (bits - 1n) - 1n],
      [`uint${bits}`, 0n, 2n ** bits - 1n],
    ]) {
      expect([low - 1n, low, high, high + 1n].map((value) => tryParseBigInt(`${value}`, { kind }))).toStrictEqual([
        undefined,
        low,
        high,
        undefined,
      ]);
    }
  }
});

test('an integer is safe, whole and in decimal digits', () => {
  expect(['9007199254740991', '9007199254740992', '-0', '+007'].map(tryParseInt)).toStrictEqual([
    2 ** 53 - 1,
    undefined,
    0,
    7,
  ]);
  for (const text of ['1.', '1.0', '1e1', '0x1', '1n', '1 000', '--1', '- 1', '+', '١'])
    expect(tryParseBigInt(text), text).toBeUndefined();
});

test('a number is finite and decimal', () => {
  expect(['.5', '5.', '-0', '1E+2', '1e-400'].map(tryParseNumber)).toStrictEqual([0.5, 5, -0, 100, 0]);
  for (const text of ['.', '-.', '1e', '1e1.5', 'Infinity', 'NaN', '0b1', '1_0', '1e309', '1,5'])
    expect(tryParseNumber(text), text).toBeUndefined();
});

test('a decimal keeps every digit', () => {
  expect(['0', '-000.000', '5.', '-.10', `${'9'.repeat(40)}.${'0'.repeat(40)}1`].map(tryParseDecimal)).toStrictEqual([
    '0',
    '0.000',
    '5',
    '-0.10',
    `${'9'.repeat(40)}.${'0'.repeat(40)}1`,
  ]);
});

test('formatted values round-trip', () => {
  fc.assert(
    fc.property(
      fc.bigInt(),
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.float({ noNaN: true, noDefaultInfinity: true }),
      (big, double, float) => {
        expect(tryParseBigInt(`${big}`)).toBe(big);
        expect(tryParseNumber(double.toExponential())).toBe(double + 0);
        expect(tryParseNumber(float.toPrecision(9), { kind: 'float32' })).toBe(float + 0);
      },
    ),
    SEEDED,
  );
});

test('a float32 is rounded once, from the digits', () => {
  const float32 = (text) => tryParseNumber(text, { kind: 'float32' });
  const tail = '0'.repeat(30);
  expect(
    [`16777217`, `16777217.${tail}1`, `-16777217.${tail}1`, `16777219`, `1677721.8${'9'.repeat(30)}e1`].map(float32),
  ).toStrictEqual([16777216, 16777218, -16777218, 16777220, 16777218]);
  const overflow = 2n ** 128n - 2n ** 103n;
  expect([`${overflow - 1n}`, `${overflow}`].map(float32)).toStrictEqual([2 ** 128 - 2 ** 104, undefined]);
  const halfOfSmallest = 5n ** 150n;
  expect([`${halfOfSmallest}e-150`, `${halfOfSmallest}1e-151`].map(float32)).toStrictEqual([0, 2 ** -149]);
});

test('what a locale writes round-trips, as it is and as people type it', () => {
  fc.assert(
    fc.property(fc.constantFrom(...LOCALES), fc.integer(), fc.boolean(), (locale, cents, useGrouping) => {
      const text = new Intl.NumberFormat(locale, { minimumFractionDigits: 2, useGrouping }).format(cents / 100);
      for (const typed of [text, text.replace(/\s/g, ' ').replaceAll('\u2019', "'")]) {
        expect([tryParseNumber(typed, { locale }), tryParseDecimal(typed, { locale })]).toStrictEqual([
          cents / 100,
          (cents / 100).toFixed(2),
        ]);
      }
    }),
    SEEDED,
  );
});

test('a misplaced separator is refused', () => {
  const refused = {
    'en-US': ['1,23', '1,2345', '12,34,567', ',123', '0,123', '1234,567', '1.234,5', '1,,234', '1.2,345', '1,234,'],
    'de-DE': ['1.5', '1,234.5', '1,2,3'],
    'en-IN': ['123,456', '1,234,567'],
    'fr-FR': ['1.5', '12 34', '1\n234', '1  234'],
  };
  for (const [locale, texts] of Object.entries(refused))
    for (const text of texts) expect(tryParseNumber(text, { locale }), `${locale} ${text}`).toBeUndefined();
  expect([
    tryParseInt('1,234', { locale: 'de-DE' }),
    tryParseInt('1.234', { locale: 'de-DE' }),
    tryParseNumber('1,5e3', { locale: 'de-DE' }),
  ]).toStrictEqual([undefined, 1234, 1500]);
});

test('a call with no options gives what one with empty options does', () => {
  const text = fc.string({ unit: fc.constantFrom(...'0019999-+./:'), maxLength: 24 });
  fc.assert(
    fc.property(fc.oneof(text, fc.bigInt(-(10n ** 17n), 10n ** 17n).map(String)), (each) => {
      expect([tryParseInt(each), tryParseNumber(each)]).toStrictEqual([
        tryParseInt(each, {}),
        tryParseNumber(each, {}),
      ]);
    }),
    SEEDED,
  );
  expect(tryParseNumber('9'.repeat(400))).toBeUndefined();
});

test('an integer round-trips in every base', () => {
  fc.assert(
    fc.property(fc.bigInt(), fc.integer({ min: 2, max: 36 }), (value, radix) => {
      expect(tryParseBigInt(value.toString(radix).toUpperCase(), { radix })).toBe(value);
    }),
    SEEDED,
  );
});

test('a base takes its own prefix and digits, and no others', () => {
  const cases = [
    [16, '-0xFF', -255],
    [16, '0b1', 0xb1],
    [2, '0b101', 5],
    [8, '0o17', 15],
    [36, '0x', 33],
    [16, '-0', 0],
    [16, '20000000000000', undefined],
    ...['0x', '0x-1', '0x0x1', 'fg', 'f f', '1.8', '--1', '-', '#ff'].map((text) => [16, text, undefined]),
    [2, '2', undefined],
    [8, '0x7', undefined],
    [10, '0x10', undefined],
  ];
  for (const [radix, text, expected] of cases) expect(tryParseInt(text, { radix }), `${radix} ${text}`).toBe(expected);
  expect(['7f', 'ff'].map((text) => tryParseInt(text, { radix: 16, kind: 'int8' }))).toStrictEqual([127, undefined]);
});
