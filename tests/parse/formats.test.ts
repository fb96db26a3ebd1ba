import { format as print } from 'date-fns/format';
import fc from 'fast-check';
import { tryParseDate, tryParseDuration } from 'nullwise/parse';
import { expect, test } from 'vitest';
import { SEEDED, thrownBy } from '../fixtures.js';

const iso = (text, format) => tryParseDate(text, { format })?.toISOString().slice(0, 16);
const messageOf = (parse, format) => thrownBy(() => parse(null, { format })).message;

test.each([
  ['dd/mm/yyyy', 'dd/MM/yyyy'],
  ['m/d/yy', 'M/d/yy'],
  ['yyyy-mm', 'yyyy-MM'],
  ['HH:MM', 'HH:mm'],
  ['MM:ss', 'mm:ss'],
  ['yyyy-mm-dd HH:mm', 'yyyy-MM-dd HH:mm'],
  ['yyyy-mm-ddTHH:MM', 'yyyy-MM-ddTHH:mm'],
  ['yyyymmddHHMMss', 'yyyyMMddHHmmss'],
  ['HH:MM dd.mm.yyyy', 'HH:mm dd.MM.yyyy'],
  ['yyyy年mm月dd日', 'yyyy年MM月dd日'],
  ['dd-mmm-yy', 'dd-MMM-yy'],
  ['YYYY-MM-DD HH:MM:SS', 'yyyy-MM-dd HH:mm:ss'],
  ['D MMM YY h:mm A', 'd MMM yy h:mm tt'],
  ["EEE uuuu-MM-dd 'a D' HH:mm:ss.SSSXXX", "ddd yyyy-MM-dd 'a D' HH:mm:ss.fffK"],
  ['HH:mm:ss.sss ZZ', 'HH:mm:ss.fff zzz'],
  ['%d/%b/%Y:%H:%M:%S %z', 'dd/MMM/yyyy:HH:mm:ss zzz'],
  ['%H:%M', 'HH:mm'],
  ['%F', 'yyyy-MM-dd'],
  ['%F %T', 'yyyy-MM-dd HH:mm:ss'],
  ['DD-MON-YYYY HH24:MI:SS', 'dd-MMM-yyyy HH:mm:ss'],
  ['Y-m-d H:i:s', 'yyyy-M-d H:mm:s'],
])('the date format %s throws, and gives %s', (slip, right) => {
  expect(messageOf(tryParseDate, slip).split('; ')[1]).toBe(`use ${right})`);
  expect(tryParseDate('', { format: right })).toBeUndefined();
});

test.each([
  ['HH:MM:SS.SSS', 'hh:mm:ss.fff'],
  ['[H]:mm', '[h]:mm'],
  ["DD 'Days' hh", "dd 'Days' hh"],
])('the duration format %s throws, and gives %s', (slip, right) => {
  expect(messageOf(tryParseDuration, slip).split('; ')[1]).toBe(`use ${right})`);
});

test('an error names the fault', () => {
  expect(['dd/mm', 'yyyy-ww', 'dd/dd', '--', 'd'].map((format) => messageOf(tryParseDate, format))).toStrictEqual([
    'Invalid format: dd/mm (M is the month, m the minute; use dd/MM)',
    'Invalid format: yyyy-ww (ww is not a token)',
    'Invalid format: dd/dd (dd repeats the day)',
    'Invalid format: -- (it has no token)',
    'Invalid format: d (use o, r, s or u)',
  ]);
});

test('an odd format that makes sense as written works', () => {
  for (const [format, text, expected] of [
    ['mm:ss', '10:03', '1970-01-01T00:10'],
    ['dd mm:ss', '04 10:03', '1970-01-04T00:10'],
    ['HH mm dd', '15 30 04', '1970-01-04T15:30'],
    ['HH MM/dd', '15 07/04', '1970-07-04T15:00'],
    ['MM HH', '07 15', '1970-07-01T15:00'],
    ['yyyy:MM:dd HH:mm', '2021:07:04 15:30', '2021-07-04T15:30'],
    ['HHmmddMMyyyy', '153004072021', '2021-07-04T15:30'],
    ['yyyy-MM-dd mm', '2021-07-04 30', '2021-07-04T00:30'],
    ["'dd/mm' HH", 'dd/mm 15', '1970-01-01T15:00'],
    ['ss\\%F', '09%1', '1970-01-01T00:00'],
  ])
    expect(iso(text, format), format).toBe(expected);
});

test('digits that split two ways are read only if the real dates agree', () => {
  expect(['1112021', '11122021', '1312021', '112021'].map((text) => iso(text, 'Mdyyyy'))).toStrictEqual([
    undefined,
    '2021-11-12T00:00',
    '2021-01-31T00:00',
    '2021-01-01T00:00',
  ]);
  expect(['130', '001'].map((text) => iso(text, 'Hm'))).toStrictEqual([undefined, '1970-01-01T00:01']);
  expect(tryParseDuration('111', { format: 'dh' })).toBeUndefined();
});

test('a weekday is checked only against a whole date', () => {
  expect([
    iso('Sun 15:30', 'ddd HH:mm'),
    iso('Sun 07/04', 'ddd MM/dd'),
    iso('Mon 2021-07-04', 'ddd yyyy-MM-dd'),
    iso('Sum 15:30', 'ddd HH:mm'),
  ]).toStrictEqual(['1970-01-01T15:30', '1970-07-04T00:00', undefined, undefined]);
});

test('every token reads back what date-fns prints, in any order', () => {
  const token = (...choices) =>
    fc.constantFrom(...choices.map((each) => (typeof each === 'string' ? [each, each] : each)));
  const tokens = fc.tuple(
    token('yyyy', 'yy'),
    token('M', 'MM', 'MMM', 'MMMM'),
    token('d', 'dd'),
    token(['ddd', 'EEE'], ['dddd', 'EEEE']),
    token(
      ['H:m:s.fff', 'H:m:s.SSS'],
      ['HH:mm:ss.FFFFF', 'HH:mm:ss.SSS'],
      ['h:mm:ss,FFF tt', 'h:mm:ss,SSS a'],
      ['t hhmmssfff', 'aaaaa hhmmssSSS'],
    ),
    token(['zzz', 'xxx'], ['z', 'xx'], ['K', 'XXX']),
  );
  const shuffled = tokens.chain((all) => fc.shuffledSubarray(all, { minLength: all.length }));
  const time = fc.noBias(fc.integer({ min: 0, max: Date.UTC(2049, 0) }));
  fc.assert(
    fc.property(shuffled, fc.constantFrom(' ', '/', ', '), time, (order, separator, each) => {
      const [format, theirs] = [0, 1].map((side) => order.map((pair) => pair[side]).join(separator));
      expect(tryParseDate(print(each, theirs), { format })).toStrictEqual(new Date(each));
    }),
    SEEDED,
  );
});
