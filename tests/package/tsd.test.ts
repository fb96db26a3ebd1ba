import { cpSync } from 'node:fs';
import { join } from 'node:path';
import tsd, { formatter } from 'tsd';
import { expect, test } from 'vitest';
import { COMPILER_OPTIONS, consumer, write } from '../tools.js';

const folder = consumer();

test('tsd accepts and refuses what it should in the built declarations', async () => {
  for (const name of ['built.tsd.ts', 'fixtures.ts']) cpSync(join('type-tests', name), join(folder, name));
  write(folder, { 'tsconfig.json': { compilerOptions: { ...COMPILER_OPTIONS, moduleResolution: 'nodenext' } } });
  const diagnostics = await tsd({
    cwd: folder,
    typingsFile: 'node_modules/nullwise/dist/esm/index.d.ts',
    testFiles: ['built.tsd.ts'],
  });
  expect(diagnostics, formatter(diagnostics)).toEqual([]);
});
