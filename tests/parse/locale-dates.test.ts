import fc from 'fast-check';
import { tryParseDate } from 'nullwise/parse';
import { expect, test } from 'vitest';
import { SEEDED } from '../fixtures.js';

const LOCALES =
  `en-US en-GB en-CA en-IN de fr fr-CA es ca pt it nl sv da fi pl cs hu ru uk bg el tr lt eu he ar-EG fa hi
  bn ml th-u-ca-gregory vi my ko ja zh zh-TW mn am haw ak nnh lag ff-Adlm th-u-ca-gregory-nu-thai de-u-hc-h12`.split(
    /\s+/,
  );
/** The smallest unit that each style of time prints. */
const PRECISIONS = [
  [undefined, 86_400_000],
  ['short', 60_000],
  ['medium', 1000],
  ['long', 1000],
];

const iso = (text, locale, format) => tryParseDate(text, { locale, format })?.toISOString().slice(0, 16);

test.each(LOCALES)('what %s prints reads back', (locale) => {
  const time = fc.noBias(fc.integer({ min: Date.UTC(2000, 0), max: Date.UTC(2049, 11, 31) }));
  for (const dateStyle of ['short', 'medium', 'long', 'full']) {
    for (const [timeStyle, unit] of PRECISIONS) {
      const printer = new Intl.DateTimeFormat(locale, { dateStyle, timeStyle, timeZone: 'UTC', calendar: 'gregory' });
      fc.assert(
        fc.property(time, (each) => {
          const date = new Date(each - (each % unit));
          expect(tryParseDate(printer.format(date), { locale }), printer.format(date)).toStrictEqual(date);
        }),
        { ...SEEDED, numRuns: 40 },
      );
    }
  }
});

test.each(['th', 'th-u-nu-thai'])('what %s prints with a whole Gregorian year reads back', (locale) => {
  for (const dateStyle of ['medium', 'long', 'full']) {
    for (const [timeStyle, unit] of PRECISIONS) {
      const printer = new Intl.DateTimeFormat(locale, { dateStyle, timeStyle, timeZone: 'UTC', calendar: 'gregory' });
      for (let month = 0; month < 12; month++) {
        const time = Date.UTC(2000 + month * 4, month, 3, month * 2, 5, 9);
        const date = new Date(time - (time % unit));
        expect(tryParseDate(printer.format(date), { locale }), printer.format(date)).toStrictEqual(date);
      }
    }
  }
});

test.each(['en-US', 'en-GB', 'de', 'da', 'ar-EG', 'fa', 'zh'])('the zones that %s prints read back', (locale) => {
  for (const timeZone of ['Europe/Berlin', 'Europe/London', 'America/Chicago', 'Asia/Kathmandu']) {
    for (const date of [new Date('2021-01-04T15:30:09Z'), new Date('2021-07-04T15:30:09Z')]) {
      const text = date.toLocaleString(locale, { dateStyle: 'long', timeStyle: 'long', timeZone, calendar: 'gregory' });
      expect(tryParseDate(text, { locale }), text).toStrictEqual(date);
    }
  }
});

test('a date as people type it', () => {
  for (const [locale, text] of [
    ['en-US', '3/4/2021 17:05'],
    ['en-US', '03/04/21 5:05pm'],
    ['en-GB', '4/3/2021 5:05 PM'],
    ['de', '4.3.2021 17:05'],
    ['de', '4. MA\u0308RZ 2021, 17:05'],
    ['de', '2021-03-04T18:05+01:00'],
    ['de', 'Thu, 04 Mar 2021 17:05:00 GMT'],
    ['cs', '4.3.2021 17:05'],
    ['bg', '04.03.2021 17:05'],
    ['ky', '2021-03-04 17:05'],
    ['ar-EG', '4/3/2021 17:05'],
  ])
    expect(iso(text, locale), `${locale} ${text}`).toBe('2021-03-04T17:05');
  expect(iso('4 janv 2021', 'fr')).toBe('2021-01-04T00:00');
});

test('another order, separator, language or zone is refused', () => {
  for (const [locale, text] of [
    ['en-US', '13/04/2021'],
    ['en-US', '03.04.2021'],
    ['en-US', '3/4/202117:05'],
    ['en-US', '3/4/2021 17:05 IST'],
    ['en-GB', '31/04/2021'],
    ['de', '4. mars 2021'],
    ['de', 'Montag, 4. März 2021'],
    ['zh', '2021/3/4 17:05 CST'],
  ])
    expect(iso(text, locale), `${locale} ${text}`).toBeUndefined();
});

test('a year of another calendar is not taken for a Gregorian one', () => {
  for (const locale of ['th', 'fa']) {
    for (const dateStyle of ['short', 'medium', 'long']) {
      const text = new Date('2021-07-04').toLocaleDateString(locale, { dateStyle, timeZone: 'UTC' });
      expect(iso(text, locale), text).toBeUndefined();
    }
  }
  expect([iso('1400/04/13', 'fa'), iso('4/7/2564', 'th-u-ca-gregory')]).toStrictEqual([undefined, '2564-07-04T00:00']);
});

test('a format takes the locale’s names and digits, and keeps its own order', () => {
  for (const [locale, format, text] of [
    ['de', 'dddd, MMMM d yyyy', 'Montag, März 1 2021'],
    ['de', 'ddd MMM yyyy', 'Mo. Mär 2021'],
    ['ru', 'MMMM yyyy', 'Март 2021'],
    ['ru', 'd MMMM yyyy', '1 марта 2021'],
    ['ja', 'yyyy年MMM tth時', '2021年3月 午前12時'],
    ['ar-EG', 'MM/dd/yyyy', '٠٣/٠١/٢٠٢١'],
    ['fr', 'r', 'Mon, 01 Mar 2021 00:00:00 GMT'],
  ])
    expect(iso(text, locale, format), `${locale} ${text}`).toBe('2021-03-01T00:00');
  expect(iso('März 2021', undefined, 'MMMM yyyy')).toBeUndefined();
});

test.each(['tr', 'az', 'el', 'de', 'ka', 'hy', 'lt'])('what %s prints reads back in capitals', (locale) => {
  for (const dateStyle of ['medium', 'long', 'full']) {
    for (let month = 0; month < 12; month++) {
      const date = new Date(Date.UTC(2024, month, 3, 17, 5));
      const text = date.toLocaleString(locale, { dateStyle, timeStyle: 'short', timeZone: 'UTC' });
      for (const capitals of [text.toLocaleUpperCase(locale), text.toUpperCase()])
        expect(tryParseDate(capitals, { locale }), capitals).toStrictEqual(date);
    }
  }
});

test('capitals are read in a format’s names and literal text', () => {
  expect([
    iso('KASIM AYI 2024', 'tr', "MMMM 'ayı' yyyy"),
    iso('ΝΟΕΜΒΡΙΟΥ, ΕΤΟΣ 2024', 'el', 'MMMM, έτος yyyy'),
  ]).toStrictEqual(Array(2).fill('2024-11-01T00:00'));
});

test('two digits do not lead a date where they could be a day or a month', () => {
  for (const [locale, text] of [
    ['en-ZA', '03/04/24'],
    ['en-ZA', '03/04/24 17:05'],
    ['en-CA', '03-04-24'],
    ['fr-CA', '03-04-24'],
    ['sv-AX', '03-04-24'],
    ['zh-MY', '03/04/24'],
    ['yue', '03/04/24'],
    ['zh-TW', '99/3/4'],
    ['gsw', '03-04-24'],
  ])
    expect(iso(text, locale), `${locale} ${text}`).toBeUndefined();
});

test('a year of two digits is read where its place is sure', () => {
  for (const [locale, text, format] of [
    ['ko', '24. 4. 3.'],
    ['zh', '24年4月3日'],
    ['zh', '24/4/3'],
    ['zh-TW', '24/4/3'],
    ['ja-JP', '24/04/03'],
    ['sv-SE', '24-04-03'],
    ['lt', '24-04-03'],
    ['hu', '24. 04. 03.'],
    ['hu', '24. ápr. 3.'],
    ['mn', '24.04.03'],
    ['fr', '03/04/24'],
    ['en-ZA', '03 Apr 24'],
    ['en-ZA', '24/04/03', 'yy/MM/dd'],
  ])
    expect(iso(text, locale, format), `${locale} ${text}`).toBe('2024-04-03T00:00');
});

test.each([undefined, 'de', 'nl', 'es', 'fr', 'en-GB', 'pl', 'ru'])('a short month may take a dot in %s', (locale) => {
  for (let month = 0; month < 12; month++) {
    const date = new Date(Date.UTC(2016, month, 17));
    const name = date.toLocaleString(locale ?? 'en', { month: 'short', timeZone: 'UTC' }).replace('.', '');
    const text = `17${locale === 'de' ? '.' : ''} ${name}. 2016`;
    expect(tryParseDate(text, { locale }), text).toStrictEqual(date);
    for (const format of ['d MMM yyyy', 'd MMMM yyyy', 'd MMM. yyyy'])
      expect(tryParseDate(`17 ${name}. 2016`, { locale, format }), `${name} ${format}`).toStrictEqual(date);
  }
});

test.each(['ja', 'zh', 'ko', 'de', 'fi', 'en-GB', 'ar', 'vi'])(
  'what %s prints on a 12-hour clock reads back',
  (locale) => {
    for (let hour = 0; hour < 24; hour++) {
      const date = new Date(Date.UTC(2024, 2, 4, hour, 5));
      const print = (style) => date.toLocaleString(locale, { ...style, hour12: true, timeZone: 'UTC' });
      for (const text of [
        print({}),
        print({ dateStyle: 'long', timeStyle: 'short' }),
        `${print({ dateStyle: 'long' })} ${print({ timeStyle: 'short' })}`,
      ])
        expect(tryParseDate(text, { locale }), text).toStrictEqual(date);
    }
  },
);

test('hour 0 of the afternoon is noon where the locale prints it so', () => {
  for (const [locale, text, format] of [
    ['ja', '2024/3/4 午後0:05'],
    ['ja', '2024年3月4日午後 0:05'],
    ['ja', '2024/3/4 午後0時5分', 'yyyy/M/d tth時m分'],
  ])
    expect(iso(text, locale, format), text).toBe('2024-03-04T12:05');
  expect([iso('2024/3/4 午前0:05', 'ja'), iso('3/4/2024 0:05 PM', 'en-US')]).toStrictEqual([
    '2024-03-04T00:05',
    undefined,
  ]);
});

test.each(['ar', 'ar-EG', 'fa', 'ur', 'ti', 'ff-Adlm'])('the commas of %s may be left out, or be plain', (locale) => {
  const date = new Date('2024-03-05T17:05Z');
  for (const dateStyle of ['short', 'medium', 'long', 'full']) {
    const printed = date.toLocaleString(locale, {
      dateStyle,
      timeStyle: 'short',
      timeZone: 'UTC',
      calendar: 'gregory',
    });
    for (const text of ['', ','].map((comma) => printed.replace(/[،⹁፣]/g, comma)))
      expect(tryParseDate(text, { locale }), text).toStrictEqual(date);
  }
});

test('a part of a date is refused, although Intl may print no more', () => {
  const date = new Date('2024-03-05T17:05Z');
  const text = date.toLocaleString('tok', { dateStyle: 'long', timeStyle: 'medium', hour12: true, timeZone: 'UTC' });
  const locale = Intl.DateTimeFormat.supportedLocalesOf('tok')[0] ?? 'en';
  expect(tryParseDate(text, { locale }) ?? date).toStrictEqual(date);
});
