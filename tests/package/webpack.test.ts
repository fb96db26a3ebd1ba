// What a minifier makes of the code depends on what else is in the bundle, so each function gets one of its own.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import * as main from 'nullwise';
import * as maybe from 'nullwise/maybe';
import * as parse from 'nullwise/parse';
import { describe, expect, test } from 'vitest';
import webpack from 'webpack';
import { thrownBy } from '../fixtures.js';
import { consumer, write } from '../tools.js';
import { CALLS } from './webpack-calls.js';

const ENTRIES = { nullwise: main, 'nullwise/maybe': maybe, 'nullwise/parse': parse };
const folder = consumer();

async function bundle(name, source) {
  write(folder, { [`${name}.js`]: source });
  const stats = await promisify(webpack)({
    mode: 'production',
    context: folder,
    entry: `./${name}.js`,
    output: { path: folder, filename: `${name}.bundle.js` },
  });
  expect([...stats.compilation.errors, ...stats.compilation.warnings]).toEqual([]);
  return readFileSync(join(folder, `${name}.bundle.js`), 'utf8');
}

/** What a bundle passes to `report`. */
const resultOf = (code) =>
  new Promise((report) => new Function('report', 'messageOf', code)(report, (run) => thrownBy(run).message));

describe.each(Object.entries(ENTRIES))('%s', (entry, exported) => {
  test('each export has a call in webpack-calls.ts', () => {
    const lacking = Object.keys(exported).filter((name) => !Object.hasOwn(CALLS[entry], name));
    expect(lacking, 'add a call for these to tests/package/webpack-calls.ts').toEqual([]);
  });

  test.each(Object.entries(CALLS[entry]))('%s runs alone in a production bundle', async (name, [call, result]) => {
    const code = await bundle(name, `import { ${name} } from '${entry}';\nreport(${call});\n`);
    expect(await resultOf(code)).toStrictEqual(result);
  });
});
