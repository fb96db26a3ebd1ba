import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tscOf, VERSIONS } from '../scripts/compilers.js';
import { CLEAN, consumer, node } from './tools.js';

const example = (name, env = {}) => node(['--import', 'tsx', `examples/${name}/main.ts`], { env });
const printed = (...lines) => ({ ok: true, output: lines.join('\n') });

test.each([[[]], [['--exactOptionalPropertyTypes']]])('the examples compile with %j', async (flags) => {
  expect(await node([tscOf('6.0'), '-p', 'examples', ...flags])).toEqual(CLEAN);
});

test('the tour shows both types and both results of every step', async () => {
  const { ok, output } = await example('tour');
  expect(ok).toBe(true);
  await expect(`${output}\n`).toMatchFileSnapshot('tour.txt');
});

test('Kysely on PGlite', async () => {
  expect(await example('kysely')).toEqual(
    printed(
      'Ada (555-0100): Compilers, floor 0',
      'Bob (555-0101): no team',
      'Ada (no phone): Compilers, floor 0',
      'Bob (555-0101): Compilers, floor 0',
    ),
  );
});

test('a GraphQL connection', async () => {
  expect(await example('graphql')).toEqual(
    printed('#1 Crash on start; #2 Typo', '#1 in v1', 'Null or undefined: edges.*.node'),
  );
});

test('zod and RxJS', async () => {
  expect(await example('streams')).toEqual(printed('roof: 0.0 °C', 'oven: 350.3 °F'));
});

test('configuration', async () => {
  expect(await example('config', { DATABASE_HOST: 'db', PORT: '0', DEBUG: 'True' })).toEqual(
    printed('Port 0, database db, timeout 30 s, debug true'),
  );
  expect(await example('config', { PORT: '80000', TIMEOUT: 'soon' })).toEqual({
    ok: false,
    output: 'Missing or invalid: DATABASE_HOST, PORT, TIMEOUT',
  });
});

const folder = consumer();

test.each(VERSIONS)(
  'a library built with TypeScript %s passes its contracts on through its declarations',
  async (version) => {
    const [shelf, app] = [join(folder, version, 'shelf'), join(folder, version, 'app')];
    cpSync('examples/library', join(folder, version), { recursive: true });
    expect(await node([tscOf(version), '-p', shelf])).toEqual(CLEAN);
    for (const name of ['dist', 'package.json'])
      cpSync(join(shelf, name), join(app, 'node_modules/shelf', name), { recursive: true });
    expect(await node([tscOf(version), '-p', app])).toEqual(CLEAN);
    expect(await node([join(app, 'dist/main.js')])).toEqual(
      printed('null-island.html', '978, PENDING, none', 'Ada, Bob', 'Ada until 2024'),
    );
  },
);
