// The name keepers and name hiders show only in what the compiler prints.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CLEAN, compile, consumer, write } from '../tools.js';
import { LIBRARY, MISTAKES } from './declared.js';

const folder = consumer();

test('on TypeScript 7.1, a declaration names a generic type of ours, and spells out a known one', async () => {
  write(folder, { 'library.ts': LIBRARY });
  const options = { declaration: true, emitDeclarationOnly: true, skipLibCheck: true, outDir: 'out' };
  expect(await compile(folder, '7.1', ['library.ts'], options)).toEqual(CLEAN);
  const declarations = readFileSync(join(folder, 'out/library.d.ts'), 'utf8');
  await expect(declarations.replace(/\n( +|(?=\}))/g, ' ')).toMatchFileSnapshot('declarations.txt');
});

test('on TypeScript 7.1, a known type is printed without the names of its helpers', async () => {
  write(folder, { 'mistakes.ts': MISTAKES });
  const options = { noEmit: true, noErrorTruncation: true, skipLibCheck: true };
  const { output } = await compile(folder, '7.1', ['mistakes.ts'], options);
  const printed = [...output.matchAll(/Type '\[(.*)\]' does not satisfy/g)].map(([, type]) => `${type}\n`);
  expect(printed).toHaveLength(MISTAKES.split('satisfies').length - 1);
  await expect(printed.join('')).toMatchFileSnapshot('printed.txt');
});
