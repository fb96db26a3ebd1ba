// After a date and a space, `13:00-14:00` is a range of hours and `09:00-10:00` may be a time in Hawaii.
import { tryParseDateTimeOffset } from 'nullwise/parse';
import { expect, test } from 'vitest';

const offsetOf = (text, locale?) => tryParseDateTimeOffset(text, { locale })?.offsetMinutes;
const pad = (number) => String(number).padStart(2, '0');
const clockOf = (minutes) => `${pad(Math.floor(minutes / 60))}:${pad(minutes % 60)}`;

const ZONES = [...Intl.supportedValuesOf('timeZone'), 'Etc/GMT+12'];

function namerOf(timeZone, timeZoneName, locale = 'en') {
  const printer = new Intl.DateTimeFormat(locale, { timeZone, timeZoneName });
  return (date) => printer.formatToParts(date).find(({ type }) => type === 'timeZoneName').value;
}

/** A zone's winters and summers behind UTC, as a program prints them that has no seconds in a time or an offset. */
function timesIn(timeZone, years) {
  const offsetAt = namerOf(timeZone, 'longOffset');
  const dates = years.flatMap((year) => [0, 6].map((month) => new Date(Date.UTC(year, month, 15, 13))));
  return dates.flatMap((date) => {
    const [offset, hours, minutes] = /-(\d\d):(\d\d)/.exec(offsetAt(date)) ?? [];
    if (offset === undefined) return [];
    const offsetMinutes = 0 - Number(hours) * 60 - Number(minutes);
    const clock = new Date(+date + offsetMinutes * 60_000).toISOString().slice(0, 16).replace('T', ' ');
    return [{ text: clock + offset, date, offsetMinutes }];
  });
}

const yearsFrom = (first, step) => Array.from({ length: (2030 - first) / step }, (_, index) => first + index * step);
const TIMES = new Map(ZONES.map((zone) => [zone, timesIn(zone, yearsFrom(1850, 1))]));

const isMisread = ({ text, date, offsetMinutes }) => {
  const reading = tryParseDateTimeOffset(text);
  return reading?.offsetMinutes !== offsetMinutes || +reading.date !== +date;
};

test('every offset that a zone has had is read, alone and before its region', () => {
  const times = [...TIMES].flatMap(([zone, times]) =>
    times.flatMap((time) => [time, { ...time, text: `${time.text}[${zone}]` }]),
  );
  expect(times.length).toBeGreaterThan(100_000);
  expect(times.filter(isMisread).slice(0, 20)).toStrictEqual([]);
});

test.each([
  ['long', 'en'],
  ['longGeneric', 'en'],
  ['shortGeneric', 'en'],
  ['shortOffset', 'en'],
  ['long', 'de'],
  ...['en', 'en-CA', 'fr-CA', 'es-419', 'es-AR', 'es-CL', 'pt-BR', 'pt-PT', 'nl-SR'].map((locale) => ['short', locale]),
])('every zone is read before its %s name in %s', (style, locale) => {
  const misread = ZONES.flatMap((zone) => {
    const nameAt = namerOf(zone, style, locale);
    const times = timesIn(zone, yearsFrom(1966, 4));
    return times.map((time) => ({ ...time, text: `${time.text} (${nameAt(time.date)})` })).filter(isMisread);
  });
  expect(misread.map(({ text }) => text)).toStrictEqual([]);
});

test('an offset that no zone has had is the end of a range, unless the time has a T or seconds', () => {
  const used = new Set([...TIMES.values()].flat().map(({ offsetMinutes }) => -offsetMinutes));
  for (let end = 5; end <= 14 * 60; end += 5) {
    const offset = `-${clockOf(end)}`;
    expect([offsetOf(`2024-03-05T09:00${offset}`), offsetOf(`2024-03-05 09:00:00${offset}`)]).toStrictEqual([
      -end,
      -end,
    ]);
    if (used.has(end)) continue;
    for (const start of ['2024-03-05 00:00', '2024-03-05 22:00', '2024-03-05 09:00 ', '5 March 2024 9:00 am '])
      for (const locale of [undefined, 'en-GB', 'ja']) expect(offsetOf(start + offset, locale), offset).toBeUndefined();
  }
  for (const text of ['2024-03-05 13:00-14', '[2024-03-05 12:00-13:00]', '1960-03-05 13:00-14:00'])
    expect(offsetOf(text), text).toBeUndefined();
});

test.each([
  ...['BST', 'IST', 'CST', 'AEDT', 'BRT', 'AKST', 'MSK', 'GMT', '+01:00', '-05'],
  ...['(EST)', '(BST)', '(PT)', '(MEZ)', '(UTC)', '(GMT+1)', '(UTC-05:00)', 'HST (EST)'],
  ...['(Eastern Standard Time)', '(Pacific Time)', '(British Summer Time)', '(Europe/London)'],
])('%s after 09:00-10:00 shows that it is a range', (name) => {
  for (const times of ['09:00-10:00', '09:00 -10:00', '22:00-10:00'])
    expect(offsetOf(`2024-07-05 ${times} ${name}`), times).toBeUndefined();
  expect(offsetOf(`2024-07-05T09:00-10:00 ${name}`)).toBe(-600);
});

test('so does a name in square brackets, or one that the offset had long ago', () => {
  for (const times of ['09:00-10:00[EST]', '09:00-10:00[America/New_York]', '09:00-10:00(EST)', '10:00-11:00 BST'])
    expect(offsetOf(`2024-07-05 ${times}`), times).toBeUndefined();
  expect(offsetOf('1980-01-05 10:00-11:00 BST')).toBe(-660);
});

test('a comment that names no zone, and a region that is not known, change nothing', () => {
  for (const rest of [' (room 4)', ' (a/b)', ' (lunch time)', '[Mars/Olympus]', '[u-ca=hebrew]', ' -10'])
    expect(offsetOf(`2024-07-05 09:00-10:00${rest}`), rest).toBe(-600);
});

test('CDT is Cuba’s only where the text is no range within a day', () => {
  const offsets = ['17:30-04:00', '02:00-04:00', '02:00-05:00'].map((times) => offsetOf(`2024-07-05 ${times} CDT`));
  expect(offsets).toStrictEqual([-240, undefined, -300]);
});
