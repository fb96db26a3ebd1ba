import { fileURLToPath } from 'node:url';

const PACKAGES = { 5.4: 'ts-5.4', 5.9: 'ts-5.9', '6.0': 'typescript', 7.1: 'ts-7.1' };

/** The supported compilers. */
export const VERSIONS = Object.keys(PACKAGES);

/** The path of one compiler. Their `tsc` commands collide in `node_modules/.bin`, so each is called by path. */
export const tscOf = (version) =>
  fileURLToPath(new URL(`../node_modules/${PACKAGES[version]}/bin/tsc`, import.meta.url));
