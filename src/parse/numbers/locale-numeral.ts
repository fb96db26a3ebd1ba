import { cached } from '../../core/cached.js';
import { digitRespeller, knownLocale } from '../locale.js';
import { escape, whole } from '../patterns.js';
import { folded } from '../text.js';
import { readPlainNumeral, type NumeralReader } from './numeral.js';

const readers = cached((locale: string) => numeralReaderLike(knownLocale(locale, Intl.NumberFormat), {}));

/** The reader of numbers as `locale` writes them, or with a dot and no groups if there is none. */
export function numeralReaderOf(locale: string | undefined): NumeralReader {
  return locale === undefined ? readPlainNumeral : readers(locale);
}

/** Makes a reader of the digits and separators that `Intl` prints in a style. It refuses a misplaced separator. */
export function numeralReaderLike(locale: string, style: Intl.NumberFormatOptions): NumeralReader {
  const format = new Intl.NumberFormat(locale, { ...style, minimumFractionDigits: 1 });
  const sample = format.formatToParts(9876543210.5);
  const partsOf = (type: string): string[] =>
    sample.filter((part) => part.type === type).map((part) => folded(part.value));
  const [group = ''] = partsOf('group');
  const [point = '.'] = partsOf('decimal');
  // The last group may differ in size from the others, as in India.
  const [lastSize, size = lastSize] = partsOf('integer')
    .map((digits) => [...digits].length)
    .reverse();

  const [groupMark, pointMark] = [group, point].map(escape);
  // This is one template, since webpack's minifier breaks the code when it merges the groups' part into the rest.
  const pattern = whole(
    `([+-]?(?:(?!0)\\d{1,${size}}(?:${groupMark}\\d{${size}})*${groupMark}\\d{${lastSize}}|\\d*))(?:${pointMark}(\\d*))?(e.*)?`,
  );
  const respellDigits = digitRespeller(format.resolvedOptions().numberingSystem);
  return (text) => {
    const match = pattern.exec(respellDigits(text));
    if (match === null) return undefined;
    const [, integer = '', fraction, exponent = ''] = match;
    return readPlainNumeral(integer.replaceAll(group, '') + (fraction === undefined ? '' : `.${fraction}`) + exponent);
  };
}
