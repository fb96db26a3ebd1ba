import { digitsOf, patternOf, type Fields } from './format.js';

export const MONTHS = 'january february march april may june july august september october november december';
export const WEEKDAYS = 'sunday monday tuesday wednesday thursday friday saturday';

const OFFSET = '(?<z>[+-])(?<zh>\\d\\d?)(:?(?<zm>\\d\\d))?';
const TIME = `((T|,? )(?<H>\\d\\d?):(?<m>\\d\\d)(:(?<s>\\d\\d)([.,](?<f>\\d+))?)? ?(?<t>[AP]M)? ?(Z|(GMT|UTC)?(${OFFSET})?))?`;
const STANDARD: Fields = {
  o: 'yyyy-MM-ddTHH:mm:ss.fffffffK',
  r: 'ddd, dd MMM yyyy HH:mm:ss "GMT"',
  s: 'yyyy-MM-ddTHH:mm:ss',
  u: 'yyyy-MM-dd HH:mm:ssZ',
};

/** The pattern of a date format, if it is a valid one. */
export function datePatternOf(format: string): string | undefined {
  return patternOf(format[1] ? format : (STANDARD[format.toLowerCase()] ?? ''), (token) => {
    if (/^[Md]{3,4}$/.test(token)) return `(?<${token[0] === 'd' ? 'w' : 'M'}>[a-z]{3${token[3] ? ',9' : ''}})`;
    if (/^(yy){1,2}$/.test(token)) return `(?<y>\\d{${token.length}})`;
    if (token[0] === 't') return `(?<t>[AP]${token[1] ? 'M' : ''})`;
    if (token[0] === 'z') return OFFSET;
    return token === 'K' ? `(Z|${OFFSET})?` : /[MdHhms]/.test(token) && digitsOf(token);
  });
}

/** The forms that can be read one way only, each with an optional weekday before it and time after it. */
export const DEFAULT_PATTERNS: string[] = /* @__PURE__ */ [
  'yyyy-M-d',
  'yyyy/M/d',
  'd MMMM yyyy',
  'd-MMMM-yyyy',
  'MMMM d, yyyy',
  'MMMM d yyyy',
].map((format) => `((?<w>[a-z]{3,9}),? )?${datePatternOf(format)}${TIME}`);
