import fc from 'fast-check';
import { tryParseDate, tryParseDateTimeOffset } from 'nullwise/parse';
import { expect, test } from 'vitest';
import { SEEDED } from '../fixtures.js';

const INSTANT = new Date('2021-07-04T15:30:09Z');

test.each([
  ['JavaScript', 'Sun Jul 04 2021 21:00:09 GMT+0530 (India Standard Time)', 330],
  ['JavaScript', 'Mon Jul 05 2021 00:30:09 GMT+0900 (日本標準時)', 540],
  ['mail', 'Sun,  4 Jul 2021\r\n 11:30:09 -0400 (EDT)', -240],
  ['mail', 'Sun,4 Jul 21 15:30:09 UT', 0],
  ['mail', 'Sun, 04 Jul 2021 09:30:09 CST', -360],
  ['mail', 'Sun,  4 Jul 2021 09:30:09 CST', -360],
  ['mail', 'Sun, 4 Jul 2021\r\n\t09:30:09  CST (Central)', -360],
  ['mail', '4 Jul 2021 08:30:09 PDT', -420],
  ['HTTP', 'Sunday, 04-Jul-21 15:30:09 GMT', 0],
  ['HTTP', 'Sun Jul  4 15:30:09 2021', 0],
  ['git', 'Sun Jul 4 17:30:09 2021 +0200', 120],
  ['git', '2021-07-04 17:30:09 +0200', 120],
  ['Go', '2021-07-04 21:00:09.000000001 +0530 IST m=+0.000012345', 330],
  ['Go', '2021-07-04 12:30:09 -0300 -03', -180],
  ['Go', '2021-07-04 18:30:09 +0300 MSK', 180],
  ['Go', 'Sun Jul 04 08:30:09 -0700 2021', -420],
  ['Python', '2021-07-04 12:00:09.000123-03:30', -210],
  ['Python', '2021-07-04 15:30:09,000', 0],
  ['Java', 'Sun Jul 04 17:30:09 CEST 2021', 120],
  ['Java', 'Sun Jul 04 21:00:09 GMT+05:30 2021', 330],
  ['Java', '2021-07-04T15:30:09Z[UTC]', 0],
  ['PostgreSQL', '2021-07-04 17:30:09+02', 120],
  ['PostgreSQL', 'Sun 04 Jul 17:30:09.0 2021 CEST', 120],
  ['SQL Server', 'Jul  4 2021  3:30:09:000PM', 0],
  ['SQL Server', '2021-07-04 17:30:09.0000000 +02:00', 120],
  ['Oracle', '04-JUL-21 05.30.09.000000 PM +02:00', 120],
  ['Db2', '2021-07-04-15.30.09.000000', 0],
  ['date', 'Sun Jul  4 03:30:09 PM UTC 2021', 0],
  ['date', 'Sun  4 Jul 12:30:09 -03 2021', -180],
  ['date', 'Sun 04 Jul 2021 11:30:09 AM EDT', -240],
  ['an access log', '[04/Jul/2021:17:30:09 +0200]', 120],
  ['ISO 8601, basic', '20210704T173009,0+0200', 120],
  ['RFC 9557', '2021-07-04T11:30:09-04:00[America/New_York][u-ca=hebrew]', -240],
  ['prose', 'Sunday, 4th of July 2021 at 3:30:09 p.m.', 0],
])('%s: %s', (_, text, offsetMinutes) => {
  expect(tryParseDateTimeOffset(text)).toStrictEqual({ date: INSTANT, offsetMinutes });
});

test('short forms', () => {
  expect(['20210904', 'Sept. 4, 2021', '4-Sep-21', 'Sep 4th 2021 12 AM'].map(tryParseDate)).toStrictEqual(
    Array(4).fill(new Date('2021-09-04')),
  );
});

test('a zone that the text does not settle is refused', () => {
  for (const text of [
    ...[' IST', ' BST', ' CST', ' A', ' (EST)', ' EST+1', '[Europe/Paris]', '+02:00[!Europe/Paris]', 'Z[!x-y=z]'].map(
      (zone) => `2021-07-04T15:30:09${zone}`,
    ),
    'Sun Jul  4 23:30:09 CST 2021',
    'Sun 04 Jul 2021 11:30:09 PM CST',
    '2021-07-04[Europe/Paris]',
  ])
    expect(tryParseDate(text), text).toBeUndefined();
});

test('what only looks like a known form is refused', () => {
  for (const text of [
    'Jul  4 15:30:09',
    '4 Jul 15:30:09',
    '4 Jul 21',
    'Mon Jul  4 15:30:09 2021',
    '2021-07-04-08:00',
    '2021-07-04 15.30',
    '2021-07-04 15:30.5',
    '2021.07.04',
    '0044-03-15 12:00:00+00 BC',
    '2021-07-04 15:30 +0200 junk',
    '[04/Jul/2021:17:30:09 +0200',
    '04072021',
    '1625412609',
  ])
    expect(tryParseDate(text), text).toBeUndefined();
});

test('each form reads back what it prints', () => {
  const seconds = fc.integer({ min: -2e9, max: 2e11 });
  fc.assert(
    fc.property(seconds, (count) => {
      const date = new Date(count * 1000);
      const [weekday, day, month, year, time] = date.toUTCString().split(/,? /);
      const texts = [
        date.toUTCString(),
        date.toISOString().replace(/[-:]/g, ''),
        `${weekday} ${month} ${day} ${time} ${year} +0000`,
        `${weekday} ${day} ${month} ${time} ${year}`,
        `${weekday} ${month} ${day} ${time} UTC ${year}`,
        `${weekday} ${day} ${month} ${time} UTC ${year}`,
        `${weekday} ${month} ${day} ${year} ${time} GMT+0000 (UTC)`,
        `${day}/${month}/${year}:${time} +0000`,
      ];
      expect(texts.map(tryParseDate)).toStrictEqual(texts.map(() => date));
    }),
    SEEDED,
  );
});

test('what String makes of a date reads back', () => {
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 2e9 }), (seconds) => {
      const date = new Date(seconds * 1000);
      expect(tryParseDateTimeOffset(String(date))).toStrictEqual({ date, offsetMinutes: -date.getTimezoneOffset() });
    }),
    SEEDED,
  );
});
