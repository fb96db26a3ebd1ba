import { tryParseDate, tryParseDateTimeOffset } from 'nullwise/parse';
import { expect, test } from 'vitest';

const offsetOf = (text, locale?) => tryParseDateTimeOffset(text, { locale })?.offsetMinutes;

test.each([
  ['es-VE', 'America/Caracas'],
  ['en-SG', 'Asia/Singapore'],
  ['en-GY', 'America/Guyana'],
  ['nl-SR', 'America/Paramaribo'],
  ['en-AU', 'Australia/Lord_Howe'],
  ['en-CA', 'America/St_Johns'],
  ['de', 'Africa/Casablanca'],
])('the name that %s gives %s has the offset of its date', (locale, timeZone) => {
  const printer = new Intl.DateTimeFormat(locale, { dateStyle: 'long', timeStyle: 'long', timeZone });
  for (let year = 1970; year <= 2030; year++) {
    for (const date of [new Date(Date.UTC(year, 0, 15, 12)), new Date(Date.UTC(year, 6, 15, 12))])
      expect(tryParseDate(printer.format(date), { locale }), printer.format(date)).toStrictEqual(date);
  }
});

test('around a change of offset the hour decides, and one that came twice or never is refused', () => {
  const offsets = (day, times) => times.map((time) => offsetOf(`${day} ${time} VET`, 'es-VE'));
  expect(offsets('9/12/2007', ['2:15', '2:45', '3:15'])).toStrictEqual([-240, undefined, -270]);
  expect(offsets('1/5/2016', ['2:15', '2:45', '3:15'])).toStrictEqual([-270, undefined, -240]);
});

test('a name out of its season keeps its offset', () => {
  expect([offsetOf('3.1.2024 12:00 MESZ', 'de'), offsetOf('2024-07-03 12:00 NST', 'en-CA')]).toStrictEqual([120, -210]);
});

test('before 1970, a name is read only if its zone had the offset of today', () => {
  expect([offsetOf('3.1.1960 12:00 MEZ', 'de'), offsetOf('3/1/1960 12:00 VET', 'es-VE')]).toStrictEqual([
    60,
    undefined,
  ]);
});

test('a name that states its offset has it on any date', () => {
  expect(offsetOf('3.01.1985 г., 12:00:00 ч. Гринуич+14', 'bg')).toBe(840);
});

test.each([
  ['March 5, 2024 at '],
  ['5 Mar 2024 '],
  ['2024-03-05 '],
  ['2024/03/05 '],
  ['3/5/2024 ', 'en-US'],
  ['5. März 2024, ', 'de'],
  ['2024年3月5日 ', 'ja'],
])('a range of hours after %j is no offset', (date, locale?) => {
  const ranges = ['9:00-10:00', '09:00-10:00', '22:00-06:00', '9:00-5:00', '9:30-11', '9am-10', '9 a.m.-10:30'];
  const loose = ['9:00 -10:00', '9:00 -5', '9:00 - 10:00', '9:00–10:00', '９：００－１０：００', '9:00-10:00 EST'];
  for (const time of [...ranges, ...loose]) expect(offsetOf(date + time, locale), time).toBeUndefined();
  for (const time of ['09:00:00-05:00', '9:00:00 AM -05', '9:00-0500', '9:00 GMT-05:00', '9:00 -05:00', '3:00 -0500'])
    expect(offsetOf(date + time, locale), time).toBe(-300);
});

test('an offset after a T, or in a format, is no range', () => {
  const date = new Date('2024-03-05T19:00Z');
  expect(['2024-03-05T09:00-10:00', '2024-03-05T09:00-10', '20240305T0900-1000'].map(tryParseDate)).toStrictEqual(
    Array(3).fill(date),
  );
  expect(tryParseDate('2024-03-05 09:00-10:00', { format: 'yyyy-MM-dd HH:mmzzz' })).toStrictEqual(date);
});
