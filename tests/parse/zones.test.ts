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
  ['2024-3-5 '],
  ['2024-03-05 at '],
  ['2024/03/05 '],
  ['3/5/2024 ', 'en-US'],
  ['5. März 2024, ', 'de'],
  ['2024年3月5日 ', 'ja'],
])('a range of hours after %j is no offset', (date, locale?) => {
  const ranges = ['9:00-10:00', '09:00-10:00', '22:00-06:00', '9:00-5:00', '9:30-11', '9am-10', '9 a.m.-10:30'];
  const loose = ['9:00 -5', '9:00 - 10:00', '9:00–10:00', '９：００－１０：００', '9:00-10:00 EST'];
  for (const time of [...ranges, ...loose]) expect(offsetOf(date + time, locale), time).toBeUndefined();
  for (const time of ['09:00:00-05:00', '9:00:00 AM -05', '9:00-0500', '9:00 GMT-05:00', '9:00 -05:00', '3:00 -0500'])
    expect(offsetOf(date + time, locale), time).toBe(-300);
});

test('after an ISO date, a range is refused unless it is padded just as an offset is', () => {
  const ranges = ['9:00-10:00', '9:00-5:00', '09:00-5:00', '09:00-930', '9:30-11', '9am-10', '09:00 am-10:30'];
  const loose = ['09:00 -5', '09:00 - 10:00', '09:00- 10:00', '09:00–10:00', '09:00-10:00 EST', '09:00 -10:00 UTC'];
  for (const time of [...ranges, ...loose]) expect(offsetOf(`2024-03-05 ${time}`), time).toBeUndefined();
});

test.each([undefined, 'en-US', 'de', 'ja'])('a padded offset is read at every hour, with the locale %s', (locale) => {
  const pad = (number) => String(number).padStart(2, '0');
  for (let hour = 0; hour < 24; hour++) {
    for (let behind = 1; behind <= 12; behind++) {
      const [time, offset] = [`${pad(hour)}:30`, `-${pad(behind)}`];
      for (const text of [
        `2024-03-05 ${time}${offset}:00`,
        `2024-03-05 ${time}${offset}`,
        `[2024-03-05 ${time}${offset}:00]`,
        `2024-03-05 ${time} ${offset}:00`,
        `2024/03/05 ${hour}:30 ${offset}`,
        `March 5, 2024 ${hour % 12 || 12}:30 PM ${offset}:00`,
      ])
        expect(offsetOf(text, locale), text).toBe(-60 * behind);
    }
  }
});

test('a name after a padded offset may agree with it, or be unknown', () => {
  const times = ['02:30-05:00 EST', '09:00-10:00 HST', '17:30 -04:00 CDT'];
  expect(times.map((time) => offsetOf(`2024-03-05 ${time}`))).toStrictEqual([-300, -600, -240]);
});

test.each([
  ['PostgreSQL', '1900-01-01 00:00:00+00:09:21', '1899-12-31T23:50:39Z', 561],
  ['PostgreSQL', '1883-01-01 00:00:00.5-04:56:02', '1883-01-01T04:56:02.5Z', -17_762],
  ['PostgreSQL', '1800-01-01 00:00:00-15:56:08', '1800-01-01T15:56:08Z', -57_368],
  ['Java', '1900-01-01T00:00+00:09:21[Europe/Paris]', '1899-12-31T23:50:39Z', 561],
  ['Java', '1972-01-01T00:00-00:44:30[Africa/Monrovia]', '1972-01-01T00:44:30Z', -2670],
  ['Python', '1883-01-01T00:00:00-04:56:02', '1883-01-01T04:56:02Z', -17_762],
  ['Intl', 'Jan 1, 1883, 12:00:00 AM GMT-4:56:02', '1883-01-01T04:56:02Z', -17_762],
])('an offset with seconds, as %s prints it: %s', (_, text, instant, seconds) => {
  expect(tryParseDateTimeOffset(text)).toStrictEqual({ date: new Date(instant), offsetMinutes: seconds / 60 });
});

test('a format reads an offset with seconds', () => {
  for (const format of ['yyyy HH:mmzzz', 'yyyy HH:mmK'])
    expect(tryParseDate('1900 00:00+00:09:21', { format })).toStrictEqual(new Date('1899-12-31T23:50:39Z'));
});

test('a range of times with seconds, or seconds out of range, is no offset', () => {
  for (const text of [
    '2024-03-05 09:00:00-10:00:00',
    '2024-03-05 09:00:15-09:30:45',
    '2024-03-05 09:00:15 -09:30:45',
    '2024-03-05 10:20:30-123456',
    '1960-03-05 09:00:00-10:00:00',
    '1900-01-01 00:00:00+00:09:60',
    '1900-01-01 00:00:00+16:00:01',
    '1900-01-01 00:00:00+15:00:00',
  ])
    expect(offsetOf(text), text).toBeUndefined();
});

test('an offset after a T, or in a format, is no range', () => {
  const date = new Date('2024-03-05T19:00Z');
  expect(['2024-03-05T09:00-10:00', '2024-03-05T09:00-10', '20240305T0900-1000'].map(tryParseDate)).toStrictEqual(
    Array(3).fill(date),
  );
  expect(tryParseDate('2024-03-05 09:00-10:00', { format: 'yyyy-MM-dd HH:mmzzz' })).toStrictEqual(date);
});
