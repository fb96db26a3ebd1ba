import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

function importsOf(file) {
  const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
  return importedFiles.map(({ fileName }) => join(dirname(file), fileName.replace(/js$/, 'ts')));
}

function importsItself(file) {
  const reached = new Set(importsOf(file));
  for (const each of reached) for (const next of importsOf(each)) reached.add(next);
  return reached.has(file);
}

test('no file of the parsers imports itself through others, even for a type', () => {
  const names = readdirSync('src/parse', { recursive: true }).filter((name) => name.endsWith('.ts'));
  expect(names).toContain('index.ts');
  expect(names.map((name) => join('src/parse', name)).filter(importsItself)).toEqual([]);
});
