import { clean } from './text.js';

/**
 * Parses `true` or `false`, in any letter case. Other text, such as `1` or `yes`, gives `undefined`.
 *
 * @example
 * ```ts
 * import { tryParseBoolean } from 'nullwise/parse';
 *
 * ['TRUE', ' false ', 'yes'].map(tryParseBoolean); //=> [true, false, undefined]
 * ```
 * @param text - The text to parse. `null` and `undefined` give `undefined`.
 * @group Parsers
 */
export function tryParseBoolean(text: string | null | undefined): boolean | undefined {
  switch (clean(text)) {
    case 'true':
      return true;
    case 'false':
      return false;
    default:
      return undefined;
  }
}
