// Each test changes the built-ins of a fresh process before the parsers load.
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { node, scratch } from '../tools.js';

const bundle = join(scratch(), 'parse.cjs');
buildSync({ entryPoints: ['src/parse/index.ts'], bundle: true, format: 'cjs', outfile: bundle });

/** What each call gives, or the message that it throws. */
async function resultsAfter(change, calls, flags = []) {
  const script = `${change};
    const parsers = require(${JSON.stringify(bundle)});
    const results = ${JSON.stringify(calls)}.map(([name, text, options]) => {
      try { return parsers[name](text, options) ?? 'refused'; } catch (error) { return error.message; }
    });
    console.log(JSON.stringify(results, (_, value) => (typeof value === 'bigint' ? String(value) : value)));`;
  const { ok, output } = await node([...flags, '--no-warnings', '-e', script]);
  expect(ok, output).toBe(true);
  return JSON.parse(output);
}

const inCurrency = (currency) => ['tryParseDecimal', `${currency} 5`, { currency }];
const inGerman = (text) => ['tryParseDate', text, { locale: 'de' }];

test('without a list of zones, only the locale’s own names for them are refused', async () => {
  const calls = ['xyz', 'MESZ', 'CEST', 'GMT+2'].map((zone) => inGerman(`3.4.2024 12:00 ${zone}`));
  const instant = '2024-04-03T10:00:00.000Z';
  expect(await resultsAfter('delete Intl.supportedValuesOf', calls)).toEqual(['refused', 'refused', instant, instant]);
});

test('a locale’s other calendars come from either form of Intl.Locale, and dates are read with neither', async () => {
  const calls = ['24/09/1445', '24/09/2024'].map((text) => ['tryParseDate', text, { locale: 'ar-SA' }]);
  const withMethodOnly = `Intl.Locale = class { getCalendars() { return ['gregory', 'islamic-umalqura']; } }`;
  expect(await resultsAfter(withMethodOnly, calls)).toEqual(['refused', '2024-09-24T00:00:00.000Z']);
  expect((await resultsAfter('delete Intl.Locale', calls))[1]).toBe('2024-09-24T00:00:00.000Z');
});

test('how a locale writes noon is learnt from what it prints, whatever hour cycle it reports', async () => {
  const reporting = (hourCycle) => `const { resolvedOptions } = Intl.DateTimeFormat.prototype;
    Intl.DateTimeFormat.prototype.resolvedOptions = function () {
      return { ...resolvedOptions.call(this), hourCycle: '${hourCycle}' };
    }`;
  const calls = [
    ['tryParseDate', '2024/3/4 午後0:05', { locale: 'ja' }],
    ['tryParseDate', '2024/3/4 午後〇:〇五', { locale: 'ja-u-nu-hanidec' }],
    ['tryParseDate', '3/4/2024 0:05 PM', { locale: 'en-US' }],
  ];
  const noon = '2024-03-04T12:05:00.000Z';
  for (const hourCycle of ['h11', 'h12'])
    expect(await resultsAfter(reporting(hourCycle), calls)).toEqual([noon, noon, 'refused']);
});

test.each([
  ['nothing', ''],
  ['the default style', `new Date().toLocaleString('ja', { hour12: true })`],
  [
    'the same fields by name',
    `const fields = ['year', 'month', 'day', 'hour', 'minute', 'second'].map((field) => [field, 'numeric']);
    new Date().toLocaleString('ja', { ...Object.fromEntries(fields), hour12: true })`,
  ],
])('noon is read as 0 or 12 in Japanese, when the program has printed %s before', async (_, before) => {
  const calls = ['0', '12'].map((hour) => ['tryParseDate', `2024/3/4 午後${hour}:05`, { locale: 'ja' }]);
  expect(await resultsAfter(before, calls)).toEqual(Array(2).fill('2024-03-04T12:05:00.000Z'));
});

test('currencies need no optional part of Intl', async () => {
  const calls = ['USD', 'DEM', 'UDS'].map(inCurrency);
  expect(await resultsAfter('delete Intl.DisplayNames; delete Intl.supportedValuesOf', calls)).toEqual([
    '5',
    '5',
    'Invalid currency: UDS (use an ISO 4217 code, such as USD)',
  ]);
});

test('a current code is read although the engine has no name for it', async () => {
  const printCodesForNames = `Intl.NumberFormat = new Proxy(Intl.NumberFormat, {
    construct: (Format, [locale, options]) => new Format(locale, { ...options, currencyDisplay: 'code' }),
  })`;
  const calls = ['SLE', 'XCG', 'zwg', 'VED', 'CLF', 'XAU', 'DEM'].map(inCurrency);
  expect(await resultsAfter(printCodesForNames, calls)).toEqual([
    ...Array(6).fill('5'),
    'Invalid currency: DEM (use an ISO 4217 code, such as USD)',
  ]);
});

test('frozen built-ins change no result', async () => {
  const calls = [
    ['tryParseBoolean', 'True'],
    ['tryParseChar', 'a\n'],
    ['tryParseUuid', '{0F8FAD5B-D9CB-469F-A165-70867728950E}', { format: 'B' }],
    ['tryParseInt', '1.234', { locale: 'de', kind: 'int16' }],
    ['tryParseBigInt', '0xff', { radix: 16 }],
    ['tryParseNumber', '16777217', { kind: 'float32' }],
    ['tryParseDecimal', '5,- €', { locale: 'de', currency: 'EUR' }],
    inGerman('3. April 2024 um 17:05:00 MESZ'),
    ['tryParseDateTimeOffset', '03/04/2024 +02', { format: 'dd/MM/yyyy zz' }],
    ['tryParseDuration', '26:00:00.5', { format: '[h]:mm:ss.0' }],
    ['tryParseDate', '', { format: 'dd/mm/yyyy' }],
  ];
  const usual = await resultsAfter('', calls);
  expect(usual).not.toContain('refused');
  // The flag leaves inherited properties open to assignment, which a plain freeze does not.
  const freezeAll = `for (const owner of [globalThis, Intl]) {
    for (const name of Object.getOwnPropertyNames(owner).filter((each) => /^[A-Z]/.test(each))) {
      Object.freeze(owner[name]);
      Object.freeze(owner[name].prototype);
    }
  }`;
  expect(await resultsAfter(freezeAll, calls)).toEqual(usual);
  expect(await resultsAfter('', calls, ['--frozen-intrinsics'])).toEqual(usual);
});
