// The bytes that an import adds to a bundle.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

export interface Size {
  what: string;
  /** The most gzipped bytes allowed. */
  limit: number;
  minified: number;
  gzipped: number;
}

const LIMITS: Record<string, Record<string, number>> = {
  nullwise: {
    isNotNull: 100,
    ensureNotNull: 700,
    notNullAt: 1150,
    whereNotNull: 1900,
    omitNullish: 1000,
    nullToUndefined: 2000,
  },
  'nullwise/maybe': { map: 300, maybe: 1300 },
  'nullwise/parse': { tryParseBoolean: 600, tryParseUuid: 1200, tryParseInt: 2500, tryParseDate: 7800 },
};

/** Bundles each import from the built package. */
export function sizes(): Size[] {
  return Object.entries(LIMITS).flatMap(([from, limits]) =>
    Object.entries(limits).map(([what, limit]) => {
      const stdin = { contents: `export { ${what} } from '${from}'`, resolveDir: process.cwd() };
      const [{ contents }] = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false }).outputFiles;
      return { what, limit, minified: contents.length, gzipped: gzipSync(contents).length };
    }),
  );
}
