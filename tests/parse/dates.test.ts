import fc from 'fast-check';
import { tryParseDate, tryParseDateTimeOffset } from 'nullwise/parse';
import { expect, test } from 'vitest';
import { SEEDED } from '../fixtures.js';

const iso = (text, format) => tryParseDate(text, { format })?.toISOString();
const anyDate = fc.date({ min: new Date('0001-01-02'), max: new Date('9999-12-30'), noInvalidDate: true });

test('these tests run far from UTC', () => {
  expect(new Date(2024, 0).getTimezoneOffset()).not.toBe(0);
});

test('the forms that need no format', () => {
  for (const text of [
    '2021-07-04',
    '2021-7-4',
    '2021/07/04',
    '4 July 2021',
    '04 Jul 2021',
    '4-Jul-2021',
    'Jul 4, 2021',
    'Sunday, July 4, 2021',
    'Sun Jul 04 2021',
  ])
    expect(iso(text), text).toBe('2021-07-04T00:00:00.000Z');
  for (const time of [
    'T15:30',
    ' 15:30:00',
    ', 3:30 PM',
    ' 3:30pm UTC',
    'T15:30:00,0Z',
    'T17:00+01:30',
    'T10:30-05',
    ' 17:30:00 GMT+0200',
  ])
    expect(iso(`2021-07-04${time}`), time).toBe('2021-07-04T15:30:00.000Z');
});

test('nothing rolls over, and nothing is guessed', () => {
  const dates = [
    '2021-02-29',
    '1900-02-29',
    '2021-06-31',
    '2021-00-01',
    '2021-01-00',
    '0000-01-01',
    '04/07/2021',
    '21-07-04',
    'Mon, 4 Jul 2021',
    '4 Juno 2021',
    '15:30',
  ];
  const times = [
    '24:00',
    '23:60',
    '12:00:60',
    '23:59:61',
    '13:00 AM',
    '0:30 PM',
    '12:00+14:01',
    '12:00+01:60',
    '12:00+01:',
    '12:00 IST',
    '12',
  ];
  for (const text of [...dates, ...times.map((time) => `2021-07-04 ${time}`)]) expect(iso(text), text).toBeUndefined();
});

test('a leap second and fine digits stay in their second', () => {
  expect(
    ['2016-12-31T23:59:60Z', '2017-01-01T00:59:60.5+01:00', '2016-12-31T23:59:59.9999999'].map((text) => iso(text)),
  ).toStrictEqual(Array(3).fill('2016-12-31T23:59:59.999Z'));
});

test('twelve o’clock', () => {
  expect(['12:05 AM', '12:05 PM'].map((time) => iso(time, 'hh:mm tt'))).toStrictEqual([
    '1970-01-01T00:05:00.000Z',
    '1970-01-01T12:05:00.000Z',
  ]);
  expect([iso('12:05', 'hh:mm'), iso('13:05', 'hh:mm')]).toStrictEqual(['1970-01-01T12:05:00.000Z', undefined]);
});

test('each token', () => {
  const cases = [
    ['d.M.yy', '4.7.49', '2049-07-04T00:00:00.000Z'],
    ['d.M.yy', '04.07.50', '1950-07-04T00:00:00.000Z'],
    ['dd.MM.yyyy', '4.7.2021', undefined],
    ['yyyyMMddHHmmssff', '2021070415300912', '2021-07-04T15:30:09.120Z'],
    ['MMM yyyy', 'JUL 2021', '2021-07-01T00:00:00.000Z'],
    ['MMM yyyy', 'July 2021', undefined],
    ['dddd d MMMM yyyy h t', 'Sunday 4 July 2021 3 P', '2021-07-04T15:00:00.000Z'],
    ['H:m:s.FFF', '1:2:3', '1970-01-01T01:02:03.000Z'],
    ['H:m:s.FFF', '1:2:3.45', '1970-01-01T01:02:03.450Z'],
    ['H:m:s.FFF', '1:2:3.4567', undefined],
    ['HH zzz', '12 -03:30', '1970-01-01T15:30:00.000Z'],
    ['HHK', '12Z', '1970-01-01T12:00:00.000Z'],
    [`d 'of' MMMM "(y)" \\d`, '4 of July (y) d', '1970-07-04T00:00:00.000Z'],
    ['yyyy年M月d日', '2021年7月4日', '2021-07-04T00:00:00.000Z'],
    ['dd.MM.yyyy', '04x07x2021', undefined],
    ['%d', '4', '1970-01-04T00:00:00.000Z'],
    ['dd/MM/yyyy', '2021-07-04', undefined],
    [['MM/dd/yyyy', 'dd/MM/yyyy'], '13/07/2021', '2021-07-13T00:00:00.000Z'],
  ];
  for (const [format, text, expected] of cases) expect(iso(text, format), `${format} ${text}`).toBe(expected);
});

test('formatted dates round-trip', () => {
  fc.assert(
    fc.property(anyDate, (date) => {
      const text = date.toISOString();
      const seconds = text.replace(/\d{3}Z/, '000Z');
      expect([iso(text), iso(text.replace('Z', '0000Z'), 'O')]).toStrictEqual([text, text]);
      expect([
        iso(date.toUTCString()),
        iso(date.toUTCString(), 'R'),
        iso(text.slice(0, 19), 's'),
        iso(`${text.slice(0, 19).replace('T', ' ')}Z`, 'u'),
      ]).toStrictEqual(Array(4).fill(seconds));
    }),
    SEEDED,
  );
});

test('offsets round-trip', () => {
  fc.assert(
    fc.property(anyDate, fc.integer({ min: -840, max: 840 }), (date, offsetMinutes) => {
      const offset =
        (offsetMinutes < 0 ? '-' : '+') + new Date(Math.abs(offsetMinutes) * 60_000).toISOString().slice(11, 16);
      const text = new Date(+date + offsetMinutes * 60_000).toISOString().replace('Z', offset);
      expect(tryParseDateTimeOffset(text)).toStrictEqual({ date, offsetMinutes });
    }),
    SEEDED,
  );
  expect(tryParseDateTimeOffset('2021-07-04T00:00-00:00').offsetMinutes).toBe(0);
});

test('the day after the end of any month is refused', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1000, max: 9999 }), fc.integer({ min: 1, max: 12 }), (year, month) => {
      const last = new Date(Date.UTC(year, month, 0)).getUTCDate();
      expect([last, last + 1].map((day) => iso(`${year}-${month}-${day}`) !== undefined)).toStrictEqual([true, false]);
    }),
    SEEDED,
  );
});

test('the year is from 0001 to 9999 as it is written, wherever its offset takes it', () => {
  expect(['0001-01-01T00:00+01:00', '9999-12-31T23:30-01:00'].map((text) => iso(text))).toStrictEqual([
    '0000-12-31T23:00:00.000Z',
    '+010000-01-01T00:30:00.000Z',
  ]);
  for (const text of ['0000-12-31T23:30-01:00', '10000-01-01T00:00+01:00']) expect(iso(text), text).toBeUndefined();
});

test('the format U is u', () => {
  expect(['2021-07-04 15:30:09Z', 'Sunday, 04 July 2021 15:30:09'].map((text) => iso(text, 'U'))).toStrictEqual([
    '2021-07-04T15:30:09.000Z',
    undefined,
  ]);
});
