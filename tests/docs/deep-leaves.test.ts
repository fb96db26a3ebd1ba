// What docs/for-library-authors.md says about a library that lists a type in DeepLeaves.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CLEAN, compile, consumer, write } from '../tools.js';

const LOADS = "import './leaves.js';";

/** Builds a package that exports the class `Value` and lists it under `key`, in a file of its own. */
async function install(app, name, { key = `${name}/Value`, load = LOADS } = {}) {
  const folder = join(app, 'node_modules', name);
  write(folder, {
    'package.json': { name, version: '1.0.0', type: 'module', exports: './out/index.js' },
    'value.ts': `export class Value { ${name}() {} }`,
    'leaves.ts': `import 'nullwise'; import type { Value } from './value.js';
      declare module 'nullwise' { interface DeepLeaves { '${key}': Value } }`,
    'index.ts': `${load} export { Value } from './value.js';`,
  });
  const options = { declaration: true, emitDeclarationOnly: true, outDir: 'out', skipLibCheck: true };
  expect(await compile(folder, '7.1', ['*.ts'], options)).toEqual(CLEAN);
  return folder;
}

/** The packages whose `Value` a deep type leaves whole in the application. */
async function wholeIn(app, names) {
  for (const name of names)
    write(app, {
      [`${name}.ts`]: `import type { OptionalDeep } from 'nullwise'; import type { Value } from '${name}';
        export const whole = (value: OptionalDeep<Value>): Value => value;`,
    });
  const { output } = await compile(app, '7.1', ['*.ts'], { noEmit: true, skipLibCheck: true });
  expect(output).not.toMatch(/error TS(?!2322)/);
  return names.filter((name) => !output.split('\n').some((line) => line.startsWith(`${name}.ts(`)));
}

const [loading, copies, clashing] = [consumer(), consumer(), consumer()];

test('the list reaches users only if the entry file loads it', async () => {
  await install(loading, 'loaded');
  await install(loading, 'unloaded', { load: '' });
  await install(loading, 'erased', { load: "import type {} from './leaves.js';" });
  expect(await wholeIn(loading, ['loaded', 'unloaded', 'erased'])).toEqual(['loaded']);
});

test('it does not reach another version of nullwise', async () => {
  await install(copies, 'shared');
  const own = join(await install(copies, 'apart'), 'node_modules/nullwise');
  cpSync(join(copies, 'node_modules/nullwise'), own, { recursive: true });
  write(own, { 'package.json': { ...JSON.parse(readFileSync('package.json', 'utf8')), version: '0.0.1' } });
  expect(await wholeIn(copies, ['shared', 'apart'])).toEqual(['shared']);
});

test('of two types under one key, only one is listed, and no error says so', async () => {
  await install(clashing, 'first', { key: 'value' });
  await install(clashing, 'second', { key: 'value' });
  expect(await wholeIn(clashing, ['first', 'second'])).toHaveLength(1);
});
