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
  for (const text of ['P', 'PT', 'P1DT', 'P1Y', 'P1M', 'P1H', 'PT1D', 'PT1S1M', 'PT1.5H1M', 'PT-1S', 'PT1'])
    expect(tryParseDuration(text), text).toBeUndefined();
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
