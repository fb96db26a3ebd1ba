import { cpSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { VERSIONS } from '../../scripts/compilers.js';
import { CLEAN, compile, consumer, MODES } from '../tools.js';

const folder = consumer();
cpSync('type-tests', join(folder, 'type-tests'), { recursive: true });

const MATRIX = VERSIONS.flatMap((version) => Object.keys(MODES).map((mode) => [version, mode]));

test.concurrent.each(MATRIX)(
  'the type tests pass against the built package on TypeScript %s, %s',
  async (version, mode) => {
    // Emitting declarations fails for an export whose type cannot be named through an entry point.
    const options = {
      ...MODES[mode],
      lib: ['es2022', 'dom'],
      skipLibCheck: true,
      declaration: true,
      emitDeclarationOnly: true,
      outDir: 'out',
    };
    expect(
      await compile(
        folder,
        version,
        ['type-tests/*/*.ts', 'type-tests/paths/*/*.ts', 'type-tests/portable.ts'],
        options,
      ),
    ).toEqual(CLEAN);
  },
);

test.concurrent.each(MATRIX)('each trick that the types rest on works on TypeScript %s, %s', async (version, mode) => {
  const options = { ...MODES[mode], lib: ['es2022', 'dom'], skipLibCheck: true, noEmit: true, rootDir: resolve('.') };
  expect(await compile(folder, version, [resolve('type-tests/internal')], options)).toEqual(CLEAN);
});

test.each(Object.keys(MODES))(
  'the comparison with the types of the peers holds on TypeScript 6.0, %s',
  async (mode) => {
    const options = { ...MODES[mode], lib: ['es2022', 'dom'], skipLibCheck: true, noEmit: true };
    expect(await compile(folder, '6.0', ['type-tests/peers*.test-d.ts'], options)).toEqual(CLEAN);
  },
);
