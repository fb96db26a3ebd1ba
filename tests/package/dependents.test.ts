// A library that is built on the package, and the program that uses that library.
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { CLEAN, compile, write } from '../tools.js';

const MANIFEST = JSON.parse(readFileSync('package.json', 'utf8'));
const VALIDATORS = `import type { Builder, NotNullWhen } from 'nullwise';
export declare const isSlug: NotNullWhen<true, string>;
export declare function register(check: NotNullWhen<true, string>): void;
export declare function save(draft: Builder<{ name: string }>): void;`;
const REGISTERS = `import * as N from 'nullwise';
import * as V from 'validators';
V.register(N.notNullWhen(true, (text: string) => text !== ''));`;

/** A program with a different version of the package under each of `owners`. It lies where it can find no other. */
function program(source, { type = 'module', owners = ['.'] } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'nullwise-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  write(folder, {
    'package.json': { type: 'module' },
    'main.ts': source,
    'node_modules/validators/package.json': { name: 'validators', version: '1.0.0', type, exports: './index.js' },
    'node_modules/validators/index.d.ts': VALIDATORS,
  });
  for (const [major, owner] of owners.entries()) {
    const copy = join(folder, owner, 'node_modules/nullwise');
    cpSync('dist', join(copy, 'dist'), { recursive: true });
    write(copy, { 'package.json': { ...MANIFEST, version: `${major}.0.0` } });
  }
  return folder;
}

describe.each(['5.4', '7.1'])('on TypeScript %s', (version) => {
  const declare = (folder) => compile(folder, version, ['main.ts'], { declaration: true, emitDeclarationOnly: true });

  test('a CommonJS library takes the values of an ES module program', async () => {
    const folder = program(`${REGISTERS} V.save(N.builder<{ name: string }>());`, { type: 'commonjs' });
    expect(await declare(folder)).toEqual(CLEAN);
  });

  test('a library takes a predicate from another version', async () => {
    expect(await declare(program(REGISTERS, { owners: ['.', 'node_modules/validators'] }))).toEqual(CLEAN);
  });

  test('a program that lacks the package can export what a predicate kept', async () => {
    const source = "import { isSlug } from 'validators'; export const slugs = ['a', undefined].filter(isSlug);";
    expect(await declare(program(source, { owners: ['node_modules/validators'] }))).toEqual(CLEAN);
  });

  test('a declaration does not list the members that stayed as they were', async () => {
    const folder = program(`import * as N from 'nullwise';
      import type { Order } from './order.js';
      declare const order: Order;
      export const results = [
        N.ensureHasNotNull(order, 'note'),
        N.ensureHasNotNull(order, 'items.*.price'),
        N.whereNotNull([order], 'items.0.price'),
        N.withDefaults(order, { note: '' }),
        N.omitNullish(order),
        N.nullToUndefined(order),
      ] as const;`);
    write(folder, {
      'order.ts': 'export interface Order { untouched: 1; note?: string | null; items: { price: number | null }[] }',
    });
    expect(await declare(folder)).toEqual(CLEAN);
    expect(readFileSync(join(folder, 'main.d.ts'), 'utf8')).not.toContain('untouched');
  });
});
