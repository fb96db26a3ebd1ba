import { readFileSync } from 'node:fs';
import { transform } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { CLEAN, compile, consumer, node, write } from '../tools.js';

const folder = consumer();
const program = readFileSync(new URL('lateinit.program.ts', import.meta.url), 'utf8');
write(folder, { 'program.ts': program });

const PASSED = { ok: true, output: 'passed' };
const SETTINGS = [false, true].flatMap((experimentalDecorators) =>
  [false, true].map((useDefineForClassFields) => ({ experimentalDecorators, useDefineForClassFields })),
);

describe.each(SETTINGS)('%o', (compilerOptions) => {
  const name = Object.values(compilerOptions).join('-');

  test.each(['5.4', '6.0', '7.1'])('works with TypeScript %s', async (version) => {
    const outDir = `${version}-${name}`;
    expect(
      await compile(folder, version, ['program.ts'], {
        ...compilerOptions,
        outDir,
        types: ['node'],
        skipLibCheck: true,
      }),
    ).toEqual(CLEAN);
    expect(await node([`${outDir}/program.js`], { cwd: folder })).toEqual(PASSED);
  });

  test('works with esbuild', async () => {
    const { code } = await transform(program, { loader: 'ts', target: 'es2022', tsconfigRaw: { compilerOptions } });
    write(folder, { [`${name}.js`]: code });
    expect(await node([`${name}.js`], { cwd: folder })).toEqual(PASSED);
  });
});

test('a standard decorator reaches #private members, each class its own', async () => {
  const source = `import { assertInitialized, lateinit } from 'nullwise';
    class Base { @lateinit accessor #id; }
    class Derived extends Base { @lateinit accessor #id = 1; }
    try { assertInitialized(new Derived()); } catch (error) { console.log(error.message); }`;
  write(folder, { 'private.js': (await transform(source, { loader: 'ts', target: 'es2022' })).code });
  expect(await node(['private.js'], { cwd: folder })).toEqual({ ok: true, output: 'Not initialized: #id' });
});
