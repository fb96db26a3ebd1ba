import { readFileSync } from 'node:fs';
import { transformAsync as babel } from '@babel/core';
import { transform as swc } from '@swc/core';
import { transform as esbuild } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { CLEAN, compile, consumer, node, write } from '../tools.js';

const folder = consumer();
const sourceOf = (program) => readFileSync(new URL(`${program}.program.ts`, import.meta.url), 'utf8');

const LEGACY_PROGRAMS = ['lateinit', 'others', 'lit'];
const ALL_PROGRAMS = [...LEGACY_PROGRAMS, 'private', 'mobx'];
for (const program of ALL_PROGRAMS) write(folder, { [`${program}.ts`]: sourceOf(program) });

const SETTINGS = [false, true].flatMap((experimentalDecorators) =>
  [false, true].map((useDefineForClassFields) => ({ experimentalDecorators, useDefineForClassFields })),
);

async function expectToPass(file) {
  expect(await node([file], { cwd: folder }), file).toEqual({ ok: true, output: 'passed' });
}

async function expectToPassAs(name, code) {
  write(folder, { [`${name}.js`]: code });
  await expectToPass(`${name}.js`);
}

describe.each(SETTINGS)('%o', (compilerOptions) => {
  const name = Object.values(compilerOptions).join('-');
  const programs = compilerOptions.experimentalDecorators ? LEGACY_PROGRAMS : ALL_PROGRAMS;

  test.each(['5.4', '6.0', '7.1'])('works with TypeScript %s', async (version) => {
    const outDir = `${version}-${name}`;
    const files = programs.map((program) => `${program}.ts`);
    const options = { ...compilerOptions, outDir, lib: ['es2022', 'dom'], types: ['node'], skipLibCheck: true };
    expect(await compile(folder, version, files, options)).toEqual(CLEAN);
    for (const program of programs) await expectToPass(`${outDir}/${program}.js`);
  });

  test.each(programs)('works with esbuild: %s', async (program) => {
    const options = { loader: 'ts', target: 'es2022', tsconfigRaw: { compilerOptions } } as const;
    await expectToPassAs(`esbuild-${name}-${program}`, (await esbuild(sourceOf(program), options)).code);
  });
});

describe.each(['2022-03', '2023-11'] as const)('decorators of %s', (version) => {
  // Lit needs decorator metadata, which is younger than the first of these.
  const programs = version === '2022-03' ? ALL_PROGRAMS.filter((program) => program !== 'lit') : ALL_PROGRAMS;

  async function withSwc(source) {
    const { code } = await swc(source, {
      jsc: {
        parser: { syntax: 'typescript', decorators: true },
        target: 'es2022',
        transform: { decoratorVersion: version },
      },
    });
    return code;
  }

  // swc gives every decorator of a #private member an `access.get` that throws.
  const swcLacksPrivateAccess = version === '2023-11';

  test.each(programs.filter((program) => program !== 'private' || !swcLacksPrivateAccess))(
    'works with swc: %s',
    async (program) => {
      await expectToPassAs(`swc-${version}-${program}`, await withSwc(sourceOf(program)));
    },
  );

  test.runIf(swcLacksPrivateAccess)('swc cannot read a #private member for any decorator', async () => {
    const source = `let read;
      const decorator = (_, { access }) => { read = access.get; };
      class Box { @decorator accessor #id = 1; }
      read(new Box());`;
    write(folder, { 'swc-access.js': await withSwc(source) });
    expect((await node(['swc-access.js'], { cwd: folder })).output).toContain('ReferenceError: desc is not defined');
  });

  test.each(programs)('works with Babel: %s', async (program) => {
    const { code } = await babel(sourceOf(program), {
      filename: `${program}.ts`,
      presets: ['@babel/preset-typescript'],
      plugins: [['@babel/plugin-proposal-decorators', { version }]],
    });
    await expectToPassAs(`babel-${version}-${program}`, code);
  });
});
