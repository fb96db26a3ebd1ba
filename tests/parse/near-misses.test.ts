import { runInNewContext } from 'node:vm';
import * as parsers from 'nullwise/parse';
import { expect, test, vi } from 'vitest';

// Within the length limit, quadratic work would pass unnoticed. Without it, a text of this length takes some 10 ** 6
// steps if the work is linear and 10 ** 11 if it is quadratic, which is a hang.
const LENGTH = 400_000;
const HANG = 30_000;

vi.mock('../../src/parse/text.js', async (importOriginal) => {
  const { plain, folded } = await importOriginal();
  return { plain, folded, bounded: (text) => text ?? '', clean: (text) => folded(text ?? '').trim() };
});

/** The text with each of its parts in turn repeated to a great length, and a last character that spoils it. */
function nearMissesOf(text) {
  const parts = text.match(/\[.*?\]|,\d{3}|\d+|\p{L}+|./gsu);
  return parts.map((part, index) => `${parts.with(index, part.repeat(LENGTH / part.length)).join('')}!`);
}

test('the length limit is lifted here', () => {
  expect(parsers.tryParseInt('1'.padStart(LENGTH))).toBe(1);
});

test.each([
  ['tryParseChar', 'a\n'],
  ['tryParseUuid', '{0f8fad5b-d9cb-469f-a165-70867728950e}'],
  ['tryParseInt', '-12'],
  ['tryParseBigInt', '0x1f', { radix: 16 }],
  ['tryParseNumber', '-1.5e3'],
  ['tryParseNumber', '1,234.5e3', { locale: 'en-US' }],
  ['tryParseDecimal', '$ (1,234.50)', { locale: 'en-US', currency: 'USD' }],
  ['tryParseDecimal', '- 1 234,50 €', { locale: 'fr', currency: 'EUR' }],
  ['tryParseDecimal', 'Rs.1,234.--', { locale: 'en-PK', currency: 'PKR' }],
  ['tryParseDate', '4 July 2021 9:00 AM -05:00'],
  ['tryParseDate', '5 Μαΐου 2024', { locale: 'el' }],
  ['tryParseDate', '2021-07-04T17:30:09.5+02:00[Europe/Paris]'],
  ['tryParseDate', '2021-07-04 17:30 +0200 CEST m=+0.1'],
  ['tryParseDate', 'Sun, 4 Jul 2021 17:30 +0200 (CEST)'],
  ['tryParseDate', '4. Juli 2021 um 17:30:09 UTC', { locale: 'de' }],
  ['tryParseDate', '2021-07-04 02:30-05:00 EST'],
  ['tryParseDate', '1883-07-04 17:30:09-04:56:02'],
  ['tryParseDate', 'Sun,  4 Jul 2021 17:30 CST'],
  ['tryParseDate', '2021/7/4 午後0:05', { locale: 'ja' }],
  ['tryParseDate', '04/07/2021 17:30', { locale: 'mt' }],
  ['tryParseDuration', 'P00Y00M01D'],
  ['tryParseDate', '7420211:2:3.4', { format: 'MdyyyyH:m:s.FFF' }],
  ['tryParseDuration', '1:02:03:04.5'],
  ['tryParseDuration', 'P1DT2H3.5S'],
  ['tryParseDuration', '11:30', { format: ['d[h]:mm'] }],
])('%s refuses near misses of %j in linear time', (name, text, options?) => {
  const parse = (each) => parsers[name](each, options);
  expect(parse(text)).toBeDefined();
  const misses = nearMissesOf(text);
  // Only a separate context can be stopped in the middle of a regular expression.
  for (const miss of misses) expect(runInNewContext('parse(miss)', { parse, miss }, { timeout: HANG })).toBeUndefined();
});
