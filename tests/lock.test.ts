import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { check } from '../lock/check.js';
import { SHEETS } from '../lock/grid.js';
import { LEFT_OUT } from '../lock/left-out.js';
import { outcomesOf } from '../lock/outcomes.js';
import { SHAPES } from '../lock/sheets/shapes.js';
import { readTables, recorded } from '../lock/table.js';
import { brokenDeclarations, scratch } from './tools.js';

const OPTIONS = { declarations: 'dist/cjs', ts: '7.1', seconds: 120 };
const folder = scratch();

test('what a release compiled still compiles, and what it refused is still refused', async () => {
  expect((await check(OPTIONS)).join('\n\n')).toBe('');
});

test('each cell is in a table', () => {
  const unrecorded = SHEETS.flatMap((sheet) => {
    const tables = readTables(sheet);
    return sheet.rows.flat().filter((cell) => tables.every((table) => !recorded(table, cell, false)));
  });
  expect(unrecorded.map(({ subject, column }) => `${subject}, ${column}`)).toEqual([]);
});

test('each export is a subject, or is left out with a reason, and none is both', () => {
  const entries = { N: 'nullwise', M: 'nullwise/maybe', P: 'nullwise/parse' };
  const spelt = SHEETS.flatMap(({ spellings }) => spellings).join(' ');
  const subjects = [...spelt.matchAll(/\b([NMP])\.(\w+)/g)].map(([, entry, name]) => `${entries[entry]} ${name}`);
  const leftOut = Object.values(LEFT_OUT).flatMap((names) => names.map((name) => `nullwise ${name}`));
  const exported = readFileSync('tests/package/surface.txt', 'utf8').trim().split('\n');
  expect([...new Set(subjects), ...leftOut].sort()).toEqual(exported);
});

test('the lock prints a program that has stopped compiling', async () => {
  const declarations = brokenDeclarations(folder, 'shapes/all-nullable.d.ts', '[K in keyof T]:', '[K in keyof T]-?:');
  expect(await check({ ...OPTIONS, declarations, sheets: [SHAPES], only: 'N.AllNullable<T>' })).toContainEqual(
    expect.stringMatching(/interface: take a T\n.*now it is refused:\n.*take<N\.AllNullable<T>>\(t\)/),
  );
});

test('the lock prints a misuse that has started to compile', async () => {
  const declarations = brokenDeclarations(folder, 'shapes/all-nullable.d.ts', 'T[K] | N', 'any');
  expect(await check({ ...OPTIONS, declarations, sheets: [SHAPES], only: 'N.AllNullable<T>' })).toContainEqual(
    expect.stringMatching(/generic: write a wrong member\n.*now it compiles:\n.*x\.name = 1/),
  );
});

test('a program whose declaration cannot be written counts as refused', async () => {
  const program = "export const f = <T extends Row>(t: T) => N.ensureHasNotNull(t, 'mail');";
  const hidden = brokenDeclarations(folder, 'index.d.ts', '{ Proved }', '{}');
  expect(await outcomesOf([program], { ...OPTIONS, exact: false })).toEqual(['compiles']);
  expect(await outcomesOf([program], { ...OPTIONS, declarations: hidden, exact: false })).toEqual(['is refused']);
});

test('a compiler that runs out of time is ended, and its cell hangs', async () => {
  expect(await outcomesOf(['take(1);'], { ...OPTIONS, exact: false, seconds: 0 })).toEqual(['hangs']);
});
