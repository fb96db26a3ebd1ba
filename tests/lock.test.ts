import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { check } from '../lock/check.js';
import { GRID } from '../lock/grid.js';
import { outcomesOf } from '../lock/outcomes.js';
import { readTables, recorded } from '../lock/table.js';
import { scratch } from './tools.js';

const OPTIONS = { declarations: 'dist/cjs', ts: '7.1', seconds: 120 };
const folder = scratch();

/** A copy of the declarations in which `right` has become `wrong`. */
function broken(name, file, right, wrong) {
  const declarations = join(folder, name);
  cpSync(OPTIONS.declarations, declarations, { recursive: true });
  const parts = readFileSync(join(declarations, file), 'utf8').split(right);
  expect(parts).toHaveLength(2);
  writeFileSync(join(declarations, file), parts.join(wrong));
  return declarations;
}

test('what a release compiled still compiles, and what it refused is still refused', async () => {
  expect((await check(OPTIONS)).join('\n\n')).toBe('');
});

test('each cell is in a table', () => {
  const tables = readTables();
  const unrecorded = GRID.flat().filter((cell) => tables.every((table) => !recorded(table, cell, false)));
  expect(unrecorded.map(({ subject, column }) => `${subject}, ${column}`)).toEqual([]);
});

test('the lock prints a program that has stopped compiling', async () => {
  const declarations = broken('stricter', 'shapes/all-nullable.d.ts', '[K in keyof T]:', '[K in keyof T]-?:');
  expect(await check({ ...OPTIONS, declarations, only: 'N.AllNullable<T>' })).toContainEqual(
    expect.stringMatching(/interface: take a T\n.*now it is refused:\n.*take<N\.AllNullable<T>>\(t\)/),
  );
});

test('the lock prints a misuse that has started to compile', async () => {
  const declarations = broken('looser', 'shapes/all-nullable.d.ts', 'T[K] | N', 'any');
  expect(await check({ ...OPTIONS, declarations, only: 'N.AllNullable<T>' })).toContainEqual(
    expect.stringMatching(/generic: write a wrong member\n.*now it compiles:\n.*x\.name = 1/),
  );
});

test('a compiler that runs out of time is ended, and its cell hangs', async () => {
  expect(await outcomesOf([GRID[0][0]], { ...OPTIONS, exact: false, seconds: 0 })).toEqual(['hangs']);
});
