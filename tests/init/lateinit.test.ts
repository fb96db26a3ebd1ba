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

async function withSwc(source, transform) {
  const parser = { syntax: 'typescript', decorators: true } as const;
  return (await swc(source, { jsc: { parser, target: 'es2022', transform } })).code;
}

async function withBabel(source, version) {
  const plugins = [['@babel/plugin-proposal-decorators', { version }]];
  return (await babel(source, { filename: 'program.ts', presets: ['@babel/preset-typescript'], plugins })).code;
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
  const allBut = (left) => ALL_PROGRAMS.filter((program) => program !== left);
  // The last test of this file shows why swc is spared one.
  const swcPrograms = version === '2023-11' ? allBut('private') : ALL_PROGRAMS;
  // Lit needs decorator metadata, which Babel's 2022-03 lacks.
  const babelPrograms = version === '2022-03' ? allBut('lit') : ALL_PROGRAMS;

  test.each(swcPrograms)('works with swc: %s', async (program) => {
    await expectToPassAs(`swc-${version}-${program}`, await withSwc(sourceOf(program), { decoratorVersion: version }));
  });

  test.each(babelPrograms)('works with Babel: %s', async (program) => {
    await expectToPassAs(`babel-${version}-${program}`, await withBabel(sourceOf(program), version));
  });
});

// When a compiler mends one of these, its row in docs/initialisation.md must change.
describe('what a compiler cannot do for any decorator', () => {
  const source = `let read;
    const decorator = (_, { access }) => { read = access.get; };
    class Box { @decorator accessor id = 1; }
    read(new Box());`;

  test('esbuild with no target leaves the accessor in the output', async () => {
    expect((await esbuild(source, { loader: 'ts' })).code).toContain('accessor id');
  });

  test('swc with legacy decorators leaves the accessor in the output', async () => {
    expect(await withSwc(source, { legacyDecorator: true })).toContain('accessor id');
  });

  test('Babel with legacy decorators cannot parse an accessor', async () => {
    await expect(withBabel(source, 'legacy')).rejects.toThrow('decoratorAutoAccessors');
  });

  test('swc with the decorators of 2023-11 cannot read a #private member', async () => {
    const code = await withSwc(source.replace('accessor id', 'accessor #id'), { decoratorVersion: '2023-11' });
    write(folder, { 'swc-access.js': code });
    expect((await node(['swc-access.js'], { cwd: folder })).output).toContain('ReferenceError: desc is not defined');
  });
});
