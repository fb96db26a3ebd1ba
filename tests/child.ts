// Runs a program on the built package, in a process whose built-ins or memory are not the usual ones.
import { node } from './tools.js';

/**
 * What the body of an async function returns, through JSON. It has the entry points as `N`, `M` and `P`, which are
 * loaded after `before` has run.
 */
export async function printed(body, { before = '', flags = [], load = 'import' } = {}) {
  const code = `
    import { createRequire } from 'node:module';
    const require = createRequire(process.cwd() + '/');
    ${before};
    const N = await ${load}('nullwise'), M = await ${load}('nullwise/maybe'), P = await ${load}('nullwise/parse');
    console.log(JSON.stringify(await (async () => { ${body} })()));`;
  const { ok, output } = await node([...flags, '--no-warnings', '--input-type=module', '-e', code]);
  if (!ok) throw new Error(output);
  return JSON.parse(output);
}
