// What the tests that run a compiler or a program share.
import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { afterAll, expect } from 'vitest';
import { tscOf } from '../scripts/compilers.js';

/** The two modes in which everything must compile. */
export const MODES = {
  strict: {},
  strictest: { exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true },
};

/** Runs a program, and gives whether it succeeded and all that it printed. */
export const run = (command, args, options = {}) =>
  new Promise((done) =>
    execFile(command, args, { maxBuffer: 2 ** 26, ...options }, (error, stdout, stderr) =>
      done({ ok: !error, output: (stdout + stderr).trim() }),
    ),
  );

export const node = (args, options) => run(process.execPath, args, options);

export function write(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), typeof text === 'string' ? text : JSON.stringify(text));
  }
}

/**
 * A folder that lasts as long as the test file. It lies inside the project, so that it finds the installed packages.
 */
export function scratch() {
  mkdirSync('.tmp', { recursive: true });
  const folder = mkdtempSync(resolve('.tmp', 'test-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A project of ES modules that has the built package in its `node_modules`. */
export function consumer() {
  const folder = scratch();
  write(folder, { 'package.json': { type: 'module' } });
  for (const name of ['dist', 'package.json'])
    cpSync(name, join(folder, 'node_modules/nullwise', name), { recursive: true });
  return folder;
}

/** A copy of the built declarations, inside `folder`, in which the one `right` of a file has become `wrong`. */
export function brokenDeclarations(folder, file, right, wrong) {
  const declarations = mkdtempSync(join(folder, 'broken-'));
  cpSync('dist/cjs', declarations, { recursive: true });
  const parts = readFileSync(join(declarations, file), 'utf8').split(right);
  expect(parts).toHaveLength(2);
  writeFileSync(join(declarations, file), parts.join(wrong));
  return declarations;
}

export const COMPILER_OPTIONS = { strict: true, target: 'es2022', lib: ['es2022'], module: 'nodenext', types: [] };

let projects = 0;

/** Compiles files in a folder, with one of the supported compilers. */
export function compile(folder, version, include, options = {}) {
  const name = `tsconfig.${projects++}.json`;
  write(folder, { [name]: { compilerOptions: { ...COMPILER_OPTIONS, rootDir: '.', ...options }, include } });
  return node([tscOf(version), '-p', name, '--pretty', 'false'], { cwd: folder });
}

/** What a silent success looks like. */
export const CLEAN = { ok: true, output: '' };
