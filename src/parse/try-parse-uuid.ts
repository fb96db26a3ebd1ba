import { formatsOf, optionsOf } from './options.js';
import { clean, type Text } from './text.js';

type UuidFormat = 'N' | 'D' | 'B' | 'P' | 'X' | 'n' | 'd' | 'b' | 'p' | 'x';

/**
 * The options of {@link tryParseUuid}.
 *
 * @example
 * ```ts
 * import { tryParseUuid, type UuidOptions } from 'nullwise/parse';
 *
 * const hyphensOnly: UuidOptions = { format: 'D' };
 * tryParseUuid('6f9619ff8b86d011b42d00c04fc964ff', hyphensOnly); //=> undefined
 * ```
 * @group Options
 */
export interface UuidOptions {
  /** .NET's formats: `N` bare digits, `D` hyphens, `B` braces, `P` parentheses, `X` a C struct. By default, any. */
  readonly format?: UuidFormat | readonly UuidFormat[] | undefined;
}

// `#` is a hexadecimal digit.
const HYPHENS = '#{8}(-#{4}){3}-#{12}';
const LAYOUTS: Partial<Record<string, string>> = {
  N: '#{32}',
  D: HYPHENS,
  B: `{${HYPHENS}}`,
  P: `\\(${HYPHENS}\\)`,
  X: '{0x#{8}(, ?0x#{4}){2}, ?{0x##(, ?0x##){7}}}',
};

/**
 * Parses a UUID of any version to its lower-case form with hyphens.
 *
 * @example
 * ```ts
 * import { tryParseUuid } from 'nullwise/parse';
 *
 * tryParseUuid('{6F9619FF-8B86-D011-B42D-00C04FC964FF}'); //=> '6f9619ff-8b86-d011-b42d-00c04fc964ff'
 * ```
 * @param options - A number here is taken for the index that `map` passes, and is ignored.
 * @group Parsers
 */
export function tryParseUuid(text: Text, options?: UuidOptions | number): string | undefined {
  const { format = Object.keys(LAYOUTS) } = optionsOf(options, 'format');
  const written = clean(text);
  const layouts = formatsOf(format, (name) => LAYOUTS[name.toUpperCase()]);
  return new RegExp(`^(${layouts.join('|').replace(/#/g, '[\\da-f]')})$`).test(written)
    ? written.replace(/0x|\W/g, '').replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-')
    : undefined;
}
