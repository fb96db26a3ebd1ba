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

const IMPORTS: [names: string, from: string, limit: number][] = [
  ['{ isNotNull }', 'nullwise', 100],
  ['{ notNullAt }', 'nullwise', 600],
  ['*', 'nullwise', 3000],
  ['*', 'nullwise/maybe', 900],
  ['*', 'nullwise/parse', 3000],
];

/** Bundles each import from the built package. */
export function sizes(): Size[] {
  return IMPORTS.map(([names, from, limit]) => {
    const stdin = { contents: `export ${names} from '${from}'`, resolveDir: process.cwd() };
    const [{ contents }] = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false }).outputFiles;
    return {
      what: names === '*' ? from : names.slice(2, -2),
      limit,
      minified: contents.length,
      gzipped: gzipSync(contents).length,
    };
  });
}
