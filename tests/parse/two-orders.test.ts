import { tryParseDate } from 'nullwise/parse';
import { expect, test } from 'vitest';

const LOCALES = ['mt', 'so', 'sbp', 'vai-Latn', 'ks-Deva', 'ky', 'ug', 'kk-Arab', 'nqo'];
const DAYS = Array.from({ length: 366 }, (_, index) => new Date(Date.UTC(2024, 0, index + 1)));

const dayOf = (text, locale) => tryParseDate(text, { locale })?.toISOString().slice(0, 10);

test.each(LOCALES)('what %s prints by default is never read the wrong way round', (locale) => {
  // With two digits each, the day and the month may look just as they do in the short style or in ISO 8601.
  for (const date of DAYS.filter((each) => each.getUTCDate() < 10 || each.getUTCDate() > 12)) {
    for (const text of [
      date.toLocaleDateString(locale, { timeZone: 'UTC' }),
      date.toLocaleString(locale, { timeZone: 'UTC' }),
    ]) {
      const read = tryParseDate(text, { locale });
      expect(date.getUTCDate() > 12 ? read : (read ?? date), text).toStrictEqual(date);
    }
  }
});

test.each(LOCALES)('the short style of %s, and ISO 8601 with a T, are always read', (locale) => {
  const printer = new Intl.DateTimeFormat(locale, { dateStyle: 'short', timeZone: 'UTC' });
  for (const date of DAYS) {
    const iso = date.toISOString();
    for (const text of [printer.format(date), `${printer.format(date)} 00:00`, iso, iso.replace('Z', '+0000')])
      expect(tryParseDate(text, { locale }), text).toStrictEqual(date);
  }
});

test.each([
  ['mt', '3/5/2024'],
  ['mt', '3/5/24 17:05'],
  ['so', '10/11/2024'],
  ['ks-Deva', '03/05/2024'],
  ['ug', '2024-5-3'],
  ['ky', '2024-5-3'],
  ['ky', '2024-05-03'],
  ['ky', '2024-05-03 17:05:00 +0100'],
  ['nqo', '2024/05/03'],
])('in %s, %s has two readings', (locale, text) => {
  expect(dayOf(text, locale)).toBeUndefined();
});

test.each([
  ['mt', '25/3/2024', '2024-03-25'],
  ['mt', '3/3/2024', '2024-03-03'],
  ['mt', '05/03/24', '2024-03-05'],
  ['mt', '2024-03-05', '2024-03-05'],
  ['so', '05/03/2024', '2024-03-05'],
  ['ug', '2024/03/05', '2024-03-05'],
  ['kk-Arab', '2024-03-05', '2024-03-05'],
  ['ky', '2024-03-25', '2024-03-25'],
  ['nqo', '2024 / 05 / 03', '2024-03-05'],
])('in %s, %s has one reading', (locale, text, day) => {
  expect(dayOf(text, locale)).toBe(day);
});

test('a format settles the order', () => {
  expect(tryParseDate('3/5/2024', { locale: 'mt', format: 'M/d/yyyy' })).toStrictEqual(new Date('2024-03-05'));
});
