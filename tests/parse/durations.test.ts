import fc from 'fast-check';
import { tryParseDuration } from 'nullwise/parse';
import { expect, test } from 'vitest';
import { SEEDED } from '../fixtures.js';

const pad = (value, width = 2) => `${value}`.padStart(width, '0');

test('the clock forms', () => {
  expect(
    ['0:0', '-0:00', '2:03', '1.2:3:4', '1:02:03:04', '00:00:01.005', '00:00:00.0000001'].map(tryParseDuration),
  ).toStrictEqual([0, 0, 7_380_000, 93_784_000, 93_784_000, 1005, 0.0001]);
  for (const text of ['5', '24:00:00', '1:60', '1:00:60', '1:00.5', '1.5', '1:00:00.', '0:0:0.12345678', '1:-1'])
    expect(tryParseDuration(text), text).toBeUndefined();
});

test('the ISO forms', () => {
  expect(
    ['P2W', 'PT36H', 'P1DT1M', 'PT1,5M', 'P0.5D', '-PT1.1H', 'P0Y0M1D', 'PT90S'].map(tryParseDuration),
  ).toStrictEqual([1_209_600_000, 129_600_000, 86_460_000, 90_000, 43_200_000, -3_960_000, 86_400_000, 90_000]);
  for (const text of ['P', 'PT', 'P1DT', 'P1Y', 'P1M', 'P1H', 'PT1D', 'PT1S1M', 'PT1.5H1M', 'PT--1S', 'PT1'])
    expect(tryParseDuration(text), text).toBeUndefined();
});

test('years and months of zero may be padded or signed', () => {
  expect(['P00Y00M01D', 'P0000Y1D', 'P-0Y+00M1D'].map(tryParseDuration)).toStrictEqual(Array(3).fill(86_400_000));
  for (const text of ['P01Y00M01D', 'P00Y10M01D']) expect(tryParseDuration(text), text).toBeUndefined();
});

test('the range is that of a TimeSpan', () => {
  expect(['10675199.02:48:05', '10675199.02:48:06', `P${'9'.repeat(400)}D`].map(tryParseDuration)).toStrictEqual([
    922_337_203_685_000,
    undefined,
    undefined,
  ]);
});

test('formats', () => {
  const cases = [
    ['mm\\:ss', '02:03', 123_000],
    ['m:ss', '-2:03', -123_000],
    ['mm:ss', '2:03', undefined],
    ['mm:ss', '60:00', undefined],
    ["d'd 'h'h'", '400d 1h', 34_563_600_000],
    ['ss\\.FFF', '05', 5000],
    ['c', '1:02:03:04', undefined],
    ['g', '1:02:03:04', 93_784_000],
    ['G', '1:02:03:04', undefined],
    [['c', 'hhmm'], '0130', 5_400_000],
    ['c', 'PT1S', undefined],
  ];
  for (const [format, text, expected] of cases)
    expect(tryParseDuration(text, { format }), `${format} ${text}`).toBe(expected);
});

test('formatted durations round-trip', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 9e14 }), fc.constantFrom('', '-'), (total, sign) => {
      const [d, h, m, s] = [86_400_000, 3_600_000, 60_000, 1000].map(
        (unit, index) => Math.floor(total / unit) % [Infinity, 24, 60, 60][index],
      );
      const seconds = `${pad(s)}.${pad(total % 1000, 3)}`;
      expect(
        [`${sign}${d}.${pad(h)}:${pad(m)}:${seconds}`, `${sign}P${d}DT${h}H${m}M${seconds}S`].map(tryParseDuration),
      ).toStrictEqual(Array(2).fill(sign ? -total : total));
    }),
    SEEDED,
  );
});

test('Java gives each amount its own sign', () => {
  expect(['PT-1H-30M', 'PT-0.5S', 'PT-6H+3M', '-PT-6H+3M', 'P-1DT24H', '-PT0S'].map(tryParseDuration)).toStrictEqual([
    -5_400_000, -500, -21_420_000, 21_420_000, 0, 0,
  ]);
  expect(tryParseDuration(`P${'9'.repeat(400)}DT-${'9'.repeat(400)}H`)).toBeUndefined();
});

test('a spreadsheet’s formats', () => {
  const cases = [
    ['[h]:mm:ss', '26:00:00', 93_600_000],
    ['[h]:mm', '-100:30', -361_800_000],
    ['[h]:mm', '26:60', undefined],
    ['[hh]:mm', '2:30', undefined],
    ['[m]:ss', '90:05', 5_405_000],
    ['[s].00', '3735.80', 3_735_800],
    ['[h]:mm:ss.000', '26:00:00.125', 93_600_125],
    ['mm:ss.0', '02:03.4', 123_400],
    ['[h]', '9'.repeat(15), undefined],
    ['[h]:mm', '[2]:30', 9_000_000],
    ['[hh:mm]', '[02:30]', 9_000_000],
    ["'['h']'", '26', undefined],
  ];
  for (const [format, text, expected] of cases)
    expect(tryParseDuration(text, { format }), `${format} ${text}`).toBe(expected);
});

test('each format reads back what it prints', () => {
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 9e11 }), (seconds) => {
      const [days, hours, minutes] = [86_400, 3600, 60].map((unit) => Math.floor(seconds / unit));
      const clock = `${pad(hours % 24)}:${pad(minutes % 60)}:${pad(seconds % 60)}`;
      const printed = {
        c: `${days}.${clock}`,
        g: `${days}:${clock}`,
        G: `${days}:${clock}.0000000`,
        "d'd' hh:mm:ss": `${days}d ${clock}`,
        '[h]:mm:ss': hours + clock.slice(2),
        '[m]:ss': minutes + clock.slice(5),
        '[s]': `${seconds}`,
      };
      for (const [format, text] of Object.entries(printed))
        expect(tryParseDuration(text, { format })).toBe(seconds * 1000);
    }),
    SEEDED,
  );
});

test.each([
  ['P#W', 604_800_000],
  ['P#D', 86_400_000],
  ['PT#H', 3_600_000],
  ['PT#M', 60_000],
  ['PT#S', 1000],
])('a fraction in %s is rounded once', (form, unit) => {
  fc.assert(
    fc.property(fc.noBias(fc.integer({ min: 1, max: 9_999_999 })), (count) => {
      const text = form.replace('#', `${Math.floor(count / 10_000)}.${pad(count % 10_000, 4)}`);
      // The product is a safe integer, so this rounds once too.
      expect(tryParseDuration(text), text).toBe((count * unit) / 10_000);
    }),
    SEEDED,
  );
});

test('amounts add up exactly', () => {
  expect(
    ['PT17.3871M', 'PT1M-59.9999S', `P${'9'.repeat(30)}DT-23${'9'.repeat(28)}75H`].map(tryParseDuration),
  ).toStrictEqual([1_043_226, 0.1, 3_600_000]);
});
