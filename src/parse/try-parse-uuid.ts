import { formatsOf, hasNoOptions, optionsOf, refuse } from './options.js';
import { whole } from './patterns.js';
import { bounded, clean } from './text.js';

/** @inline */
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
  /**
   * The layouts to accept: `N` has only digits, `D` has hyphens, `B` adds braces, `P` adds parentheses, and `X` is a C
   * struct. By default, all are accepted.
   */
  readonly format?: UuidFormat | readonly UuidFormat[] | undefined;
}

const hex = (count: number): string => `[\\da-f]{${count}}`;
const HYPHENATED = [8, 4, 4, 4, 12].map(hex).join('-');
const LAYOUTS = new Map([
  ['N', whole(hex(32))],
  ['D', whole(HYPHENATED)],
  ['B', whole(`\\{${HYPHENATED}\\}`)],
  ['P', whole(`\\(${HYPHENATED}\\)`)],
  ['X', whole(`\\{0x${hex(8)}(, ?0x${hex(4)}){2}, ?\\{0x${hex(2)}(, ?0x${hex(2)}){7}\\}\\}`)],
]);
const ALL_LAYOUTS = [...LAYOUTS.values()];
const USUAL = new RegExp(`^${HYPHENATED}$`, 'i');

/**
 * Parses a UUID of any version to its lower-case form with hyphens.
 *
 * @example
 * ```ts
 * import { tryParseUuid } from 'nullwise/parse';
 *
 * const id = tryParseUuid('{6F9619FF-8B86-D011-B42D-00C04FC964FF}');
 * id; //=> '6f9619ff-8b86-d011-b42d-00c04fc964ff'
 * ```
 * @param text - The text to parse. `null` and `undefined` give `undefined`.
 * @param options - The formats. A number is ignored, so that you can pass this to `map`.
 * @group Parsers
 */
export function tryParseUuid(text: string | null | undefined, options?: UuidOptions | number): string | undefined {
  const given = bounded(text);
  if (hasNoOptions(options) && USUAL.test(given)) return given.toLowerCase();

  const { format } = optionsOf(options, ['format']);
  const layouts = format === undefined ? ALL_LAYOUTS : formatsOf(format, layoutOf);
  const written = clean(given);
  if (!layouts.some((layout) => layout.test(written))) return undefined;
  return written.replace(/0x|\W/g, '').replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

function layoutOf(format: string): RegExp {
  return LAYOUTS.get(format.toUpperCase()) ?? refuse('format', format, 'use N, D, B, P or X');
}
