import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pasted, SEEDED } from '../fixtures.js';
import * as parsers from 'nullwise/parse';

const SAMPLES = {
  tryParseBoolean: 'False',
  tryParseUuid: '0f8fad5b-d9cb-469f-a165-70867728950e',
  tryParseInt: '-12',
  tryParseBigInt: '-12',
  tryParseNumber: '-1.5e3',
  tryParseDecimal: '-1.50',
  tryParseDate: 'Sat, 2 Nov 2024 7:05 pm',
  tryParseDateTimeOffset: '2024-11-02T07:05:00-03:30',
  tryParseDuration: '-PT1h',
};
const PARSERS = Object.values(parsers);
const WITH_OPTIONS = [
  ['tryParseNumber', { locale: 'fr', kind: 'float32' }],
  ['tryParseDecimal', { locale: 'en-US', currency: 'USD' }],
  ['tryParseBigInt', { radix: 36 }],
  ['tryParseDate', { locale: 'zh-TW' }],
  ['tryParseDate', { format: ['Mdyyyy', 'MMM d H:m:s.FFFK'] }],
  ['tryParseDuration', { format: ['[h]:mm:ss.00', 'dh'] }],
];

const fullWidth = (text) =>
  text.replace(/[!-~]/g, (char) => String.fromCharCode(char.charCodeAt(0) + 0xfee0)).replaceAll(' ', '\u3000');

test('there are ten, and none takes absent text or another type', () => {
  expect(PARSERS.length).toBe(10);
  for (const parse of PARSERS)
    expect([null, undefined, '', 1, true, ['1'], Symbol()].map(parse)).toStrictEqual(Array(7).fill(undefined));
});

test('pasted text gives the same result as clean text', () => {
  for (const [name, text] of Object.entries(SAMPLES)) {
    expect(parsers[name](text)).toBeDefined();
    for (const variant of pasted(text))
      expect(parsers[name](variant), `${name} ${JSON.stringify(variant)}`).toStrictEqual(parsers[name](text));
  }
});

test('full-width text gives the same result as ASCII', () => {
  for (const [name, text] of Object.entries(SAMPLES))
    expect(parsers[name](fullWidth(text)), name).toStrictEqual(parsers[name](text));
  expect([
    parsers.tryParseNumber('－１，２３４．５', { locale: 'ja-JP' }),
    parsers.tryParseInt('０ｘＦＦ', { radix: 16 }),
    parsers.tryParseDate('２０２４年３月５日　１７：０５', { locale: 'ja-JP' }),
    parsers.tryParseChar('５'),
  ]).toStrictEqual([-1234.5, 255, new Date('2024-03-05T17:05Z'), '５']);
});

test('a full-width character in a format is literal text, of either width', () => {
  for (const text of ['2024／03（ｄ）＂', '2024/03(d)"'])
    expect(parsers.tryParseDate(text, { format: 'yyyy／MM（ｄ）＂' }), text).toStrictEqual(new Date('2024-03-01'));
  expect(['2：03ｓ', '2:03s'].map((text) => parsers.tryParseDuration(text, { format: 'm：ssｓ' }))).toStrictEqual([
    123_000, 123_000,
  ]);
});

test('every direction mark is ignored, around the text and in it', () => {
  for (const [name, text] of Object.entries(SAMPLES)) {
    for (const mark of '\u061c\u200e\u200f\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069')
      expect(parsers[name](`${mark}${[...text].join(mark)}${mark}`), name).toStrictEqual(parsers[name](text));
  }
});

test('a cell as a spreadsheet or a person rewrites it gives its value or nothing', () => {
  const cells = [
    [
      'tryParseNumber',
      -1234.5,
      ['-1.2345E+03', '\u22121234.5', '-１２３４.５'],
      ['(1234.5)', '1234.5-', '-1,234.5', '-1234,5'],
    ],
    [
      'tryParseInt',
      1200,
      [' 1200 '],
      ['1200.0', '1.2E+03', '1,200', '1.200', '1200 kg', '"1200"', '1200 # port', '#N/A'],
    ],
    [
      'tryParseDate',
      new Date('2024-03-05'),
      ['2024/03/05', '5 Mar 2024'],
      ['05/03/2024', '3/5/2024', '05.03.2024', '45356'],
    ],
  ];
  for (const [name, value, read, refused] of cells) {
    for (const text of read) expect(parsers[name](text), text).toStrictEqual(value);
    for (const text of refused) expect(parsers[name](text), text).toBeUndefined();
  }
});

test('text of 10,000 characters is read, and longer text is not', () => {
  for (const [name, text] of Object.entries(SAMPLES)) {
    expect(parsers[name](text.padEnd(10_000))).toStrictEqual(parsers[name](text));
    expect(parsers[name](text.padEnd(10_001))).toBe(undefined);
  }
});

test('a wrong option throws, whatever the text', () => {
  const wrong = [
    ['tryParseInt', { kind: 'int7' }, 'Invalid kind: int7'],
    ['tryParseBigInt', { knid: 'int8' }, 'Invalid option: knid'],
    ['tryParseNumber', { kind: 'int8' }, 'Invalid kind: int8'],
    ['tryParseNumber', 'de-DE', 'Invalid option: de-DE'],
    ['tryParseDecimal', { locale: 'xx' }, 'Invalid locale: xx'],
    ['tryParseUuid', { format: 'Q' }, 'Invalid format: Q'],
    ['tryParseUuid', { format: [] }, 'Invalid format'],
    ['tryParseDate', { locale: 'xx' }, 'Invalid locale: xx'],
    ['tryParseDate', { locale: 'en_GB' }, 'Invalid locale: en_GB'],
    ['tryParseDate', 'dd/MM/yyyy', 'Invalid option: dd/MM/yyyy (use an object: { format } or { locale })'],
    ['tryParseDuration', 'm:ss', 'Invalid option: m:ss (use an object: { format })'],
    ['tryParseDate', { zone: 'UTC' }, 'Invalid option: zone (use format, locale)'],
    ['tryParseDate', { format: [5] }, 'Invalid format: 5'],
    ['tryParseInt', { currency: 'USD' }, 'Invalid option: currency'],
    ['tryParseInt', { radix: 16, locale: 'de' }, 'Invalid radix: 16 (a locale writes only base 10)'],
    ...[0, 1, 37, 2.5, NaN, '16', null].map((radix) => ['tryParseInt', { radix }, `Invalid radix: ${radix} (use`]),
    ...['$', 'dollars', 'UDS', '', 840].map((currency) => [
      'tryParseNumber',
      { currency },
      `Invalid currency: ${currency} (use`,
    ]),
    ...['YYYY-MM-DD', 'yyy', 'dd/dd', "dd 'open", 'dd\\', '', 'Q', '--', 'HHH'].map((format) => [
      'tryParseDate',
      { format: ['o', format] },
      `Invalid format: ${format}`,
    ]),
    ...['HH:mm', 'q', 'mm:mm', 'hhh'].map((format) => ['tryParseDuration', { format }, `Invalid format: ${format}`]),
  ];
  for (const [name, options, message] of wrong) {
    for (const text of [null, SAMPLES[name]]) expect(() => parsers[name](text, options)).toThrow(message);
  }
});

test('no text makes a parser throw', () => {
  const piece = fc.constantFrom(
    '0',
    '1',
    '29',
    '60',
    '2024',
    '-',
    '+',
    '.',
    ',',
    ':',
    'e',
    'T',
    'P',
    'Z',
    'H',
    'D',
    ' ',
    '{',
    '}',
    'x',
    'May',
    '\u2212',
    '\ud800',
    '\0',
    '$&',
  );
  const text = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: piece, maxLength: 14 }));
  fc.assert(
    fc.property(text, (each) => {
      for (const parse of PARSERS) expect(() => parse(each)).not.toThrow();
      for (const [name, options] of WITH_OPTIONS) expect(() => parsers[name](each, options)).not.toThrow();
    }),
    { ...SEEDED, numRuns: 5000 },
  );
});

test('a stray letter anywhere in a valid text makes it invalid', () => {
  for (const [name, text] of Object.entries(SAMPLES)) {
    for (let at = 0; at <= text.length; at++)
      expect(parsers[name](`${text.slice(0, at)}q${text.slice(at)}`), `${name} at ${at}`).toBeUndefined();
  }
});
