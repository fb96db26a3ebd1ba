import { tryParseDate } from 'nullwise/parse';
import { expect, test } from 'vitest';

const STYLES = [{}, ...['short', 'medium', 'long', 'full'].map((dateStyle) => ({ dateStyle }))];
const DATES = Array.from({ length: 28 }, (_, step) => new Date(Date.UTC(1950 + step * 3, step % 12, step + 1)));

test.each(Intl.supportedValuesOf('calendar'))('a date in the %s calendar is read rightly or refused', (calendar) => {
  for (const language of ['th', 'en', 'de', 'sv', 'zh', 'am']) {
    const locale = `${language}-u-ca-${calendar}`;
    for (const style of STYLES) {
      const printer = new Intl.DateTimeFormat(locale, { ...style, timeZone: 'UTC' });
      for (const date of DATES) {
        const text = printer.format(date);
        expect(tryParseDate(text, { locale }) ?? date, `${locale} ${text}`).toStrictEqual(date);
      }
    }
  }
});

test.each([
  ['th', '5/3/33'],
  ['th', '5 มี.ค. 33'],
  ['th', '05-Mar-33'],
  ['th', '05/03/33', 'dd/MM/yy'],
  ['th', '2567-03-05T10:20Z'],
  ['th', 'Monday, 05-Mar-33 10:20:30 GMT'],
  ['fa', '02/12/15', 'yy/MM/dd'],
  ['am-u-ca-ethiopic', '26/06/2016'],
  ['am-u-ca-ethiopic', '26/06/2016', 'dd/MM/yyyy'],
  ['zh-u-ca-chinese', '2024-01-25'],
])('in %s, %s may be of another calendar', (locale, text, format?) => {
  expect(tryParseDate(text, { locale, format })).toBeUndefined();
});

test.each([
  ['th', '5/3/2024'],
  ['th', '5 มีนาคม ค.ศ. 2024'],
  ['th', 'Tuesday, 05-Mar-24 00:00:00 GMT'],
  ['th-u-ca-gregory', '5/3/24'],
  ['fa', '05-MAR-24'],
  ['am-u-ca-ethiopic', '2024-03-05T00:00Z'],
  ['am-u-ca-ethiopic', '20240305'],
  ['zh-u-ca-chinese', 'Tue, 05 Mar 2024 00:00:00 GMT'],
])('in %s, %s can only be Gregorian', (locale, text) => {
  expect(tryParseDate(text, { locale })).toStrictEqual(new Date('2024-03-05'));
});

test('a time with no year is of no calendar', () => {
  expect(tryParseDate('17:05', { locale: 'am-u-ca-ethiopic', format: 'HH:mm' })).toStrictEqual(
    new Date('1970-01-01T17:05Z'),
  );
});

test.each([
  ['ar-SA', '24/09/1445'],
  ['ar-SA', '٢٤/٩/١٤٤٥'],
  ['ar-SA', '1445-09-24'],
  ['ar-SA', '1445/09/24 17:05'],
  ['ar-SA', '14450924'],
  ['ar-SA', '24/09/1445', 'dd/MM/yyyy'],
  ['en-AE', '24/09/1445'],
  ['ar-EG', '26/6/1740'],
  ['he', '25.6.5784'],
  ['zh-TW', '99年3月4日'],
  ['zh-TW', '0113/03/05'],
])('in %s, %s fits a second calendar of the locale', (locale, text, format?) => {
  expect(tryParseDate(text, { locale, format })).toBeUndefined();
});

test.each([
  ['tr', '29 Mayıs 1453', '1453-05-29'],
  ['ar-SA', '24 Sep 1445', '1445-09-24'],
  ['ar-SA', '1445-09-24T00:00:00Z', '1445-09-24'],
  ['ar-SA', '5/3/24', '2024-03-05'],
  ['ar-SA', '0001-01-01', '0001-01-01'],
  ['ar-SA', '31/12/9999', '9999-12-31'],
  ['ar-SA-u-ca-gregory', '24/09/1445', '1445-09-24'],
  ['de', '24.09.1445', '1445-09-24'],
  ['zh-TW', '05-Mar-99', '1999-03-05'],
  ['en-IN', '15/12/1945', '1945-12-15'],
  ['am', '26/06/2016', '2016-06-26'],
])('in %s, %s is still Gregorian', (locale, text, day) => {
  expect(tryParseDate(text, { locale })).toStrictEqual(new Date(day));
});
