import { dateNamesOf } from './date-names.js';
import { digitsOf, patternOf, type Fields } from './format.js';
import { refuse } from './options.js';
import { escape } from './text.js';

const OFFSET = '(?<z>[+-]\\d\\d?(:?\\d\\d)?)';
const TIME = `((T|,? )(?<H>\\d\\d?):(?<m>\\d\\d)(:(?<s>\\d\\d)([.,](?<f>\\d+))?)? ?(?<t>[AP]M)? ?(Z|(GMT|UTC)?${OFFSET}?))?`;
const STANDARD: Fields = {
  o: 'yyyy-MM-ddTHH:mm:ss.fffffffK',
  r: 'ddd, dd MMM yyyy HH:mm:ss "GMT"',
  s: 'yyyy-MM-ddTHH:mm:ss',
  u: 'yyyy-MM-dd HH:mm:ssZ',
};

/** The names that the given tokens stand for. */
export function namesOf(locale: string, ...tokens: string[]): string[] {
  return tokens.flatMap((token) => dateNamesOf(locale).names[token] ?? []);
}

const oneOf = (field: string, names: string[]): string => `(?<${field}>${names.map(escape).join('|')})`;

/** The pattern of one date format, with the month and day names of `locale`. */
export function datePatternOf(format: string, locale: string): string {
  const custom = format[1]
    ? format
    : (STANDARD[format.replace('O', 'o').replace('R', 'r')] ?? refuse('format', format));
  return patternOf(custom, (token) => {
    if (/^[Md]{3,4}$/.test(token)) return oneOf(token[0] === 'M' ? 'month' : 'weekday', namesOf(locale, token));
    if (/^(yy){1,2}$/.test(token)) return `(?<y>\\d{${token.length}})`;
    if (/^tt?$/.test(token)) return `(?<t>[AP]${token[1] ? 'M' : ''})`;
    if (/^z{1,3}$/.test(token)) return OFFSET;
    return token === 'K' ? `(Z|${OFFSET})?` : /[MdHhms]/.test(token) && digitsOf(token);
  });
}

/** The patterns that need no format: those that can be read one way only, and with a locale, its own. */
export function defaultPatternsOf(locale: string, own: boolean): string[] {
  const named = ['d MMM yyyy', 'd-MMM-yyyy', 'MMM d, yyyy', 'MMM d yyyy'].flatMap((format) => [
    format,
    format.replace('M', 'MM'),
  ]);
  const weekday = `(${oneOf('weekday', namesOf(locale, 'ddd', 'dddd'))},? )?`;
  return ['yyyy-M-d', 'yyyy/M/d', ...named, ...(own ? dateNamesOf(locale).formats : [])].map(
    (format) => weekday + datePatternOf(format, locale) + TIME,
  );
}
