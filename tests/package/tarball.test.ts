import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { VERSIONS } from '../../scripts/compilers.js';
import { CLEAN, compile, node, run, scratch, write } from '../tools.js';

const folder = scratch();
const tarball = () =>
  join(
    folder,
    readdirSync(folder).find((name) => name.endsWith('.tgz')),
  );

const PROGRAM = `import { notNullAt, type NonNullableTuple } from 'nullwise';
import { orElse } from 'nullwise/maybe';
import { tryParseInt } from 'nullwise/parse';
type Row = [name: string, score: number | undefined];
const rows: Row[] = [['a', tryParseInt('0')], ['b', tryParseInt('')]];
export const scored: NonNullableTuple<Row>[] = rows.filter(notNullAt(1));
if (orElse(scored.join(), () => '') !== 'a,0') throw new Error('Wrong rows');
`;

beforeAll(async () => {
  // Packing runs `prepare`, which would rebuild `dist` under the other tests, so a copy without scripts is packed.
  const source = join(folder, 'source');
  for (const name of ['dist', 'README.md', 'LICENSE']) cpSync(name, join(source, name), { recursive: true });
  write(source, { 'package.json': { ...JSON.parse(readFileSync('package.json', 'utf8')), scripts: {} } });
  expect(await run('npm', ['pack', '--pack-destination', folder], { cwd: source })).toMatchObject({ ok: true });
  write(folder, { 'package.json': { type: 'module' }, 'main.ts': PROGRAM, 'esm.mts': PROGRAM, 'cjs.cts': PROGRAM });
  expect(await run('npm', ['install', '--offline', tarball()], { cwd: folder })).toMatchObject({ ok: true });
});

test('publint and attw find nothing', async () => {
  expect(await run(resolve('node_modules/.bin/publint'), ['run', tarball(), '--strict'])).toMatchObject({
    ok: true,
    output: expect.stringContaining('All good'),
  });
  expect(await run(resolve('node_modules/.bin/attw'), [tarball()])).toMatchObject({
    ok: true,
    output: expect.stringContaining('No problems found'),
  });
});

test('the JavaScript has no empty module and no doc comment, and the declarations keep theirs', () => {
  const dist = join(folder, 'node_modules/nullwise/dist');
  const read = (name) => readFileSync(join(dist, name), 'utf8');
  const scripts = readdirSync(dist, { recursive: true }).filter((name) => name.endsWith('.js'));
  expect(scripts.filter((name) => /\/\*\*|^export \{\};$/m.test(read(name)))).toEqual([]);
  expect(scripts.filter((name) => name.endsWith('nullable-props.js'))).toEqual([]);
  expect(read('esm/deep/containers.js')).toContain('@__PURE__');
  expect(read('cjs/shapes/nullable-props.d.ts')).toContain('@example');
});

// Every compilation here checks the package's own declarations, with neither the DOM's types nor Node's.
const CHECKED = { skipLibCheck: false, declaration: true };

test.each(VERSIONS.flatMap((version) => ['nodenext', 'node16'].map((module) => [version, module])))(
  'TypeScript %s resolves import and require under %s, and both run',
  async (version, module) => {
    const outDir = `${version}-${module}`;
    expect(await compile(folder, version, ['esm.mts', 'cjs.cts'], { ...CHECKED, module, outDir })).toEqual(CLEAN);
    for (const file of ['esm.mjs', 'cjs.cjs']) expect(await node([join(folder, outDir, file)])).toEqual(CLEAN);
  },
);

test.each(VERSIONS)('TypeScript %s resolves it for a bundler, with the strictest module flags', async (version) => {
  const isolated = version === '5.4' ? {} : { isolatedDeclarations: true };
  const options = {
    ...CHECKED,
    ...isolated,
    module: 'esnext',
    moduleResolution: 'bundler',
    verbatimModuleSyntax: true,
    exactOptionalPropertyTypes: true,
    outDir: `${version}-bundler`,
  };
  expect(await compile(folder, version, ['main.ts'], options)).toEqual(CLEAN);
});

const LEAVES = {
  listed: `import type { Dayjs } from 'dayjs';
    import type { DateTime } from 'luxon';
    import type { ReactElement } from 'react';
    import type {} from 'nullwise';
    declare module 'nullwise' { interface DeepLeaves { dayjs: Dayjs; luxon: DateTime; react: ReactElement } }`,
  whole: `import type { Dayjs } from 'dayjs';
    import type { DateTime } from 'luxon';
    import * as N from 'nullwise';
    import type { ReactNode } from 'react';
    interface Row { day: Dayjs; due: DateTime; children: ReactNode }
    declare const row: Row, optional: N.OptionalDeep<Row>, plain: N.AllOptionalDeep<Row>, nullable: N.NullableDeep<Row>;
    export const rows: N.AllOptional<Row, null | undefined>[] = [
      optional,
      plain,
      nullable,
      N.nullToUndefined(row),
      N.undefinedToNull(row),
      N.omitNullishDeep(row),
      N.omitUndefinedDeep(row),
    ];
    export const reason: N.NonNullableDeep<Row>['due']['invalidReason'] = null;
    export const converted: { a: undefined }[] = N.nullToUndefined([{ a: null }]);`,
};

write(
  folder,
  Object.fromEntries(
    Object.entries(LEAVES).flatMap(([name, text]) => [
      [`${name}.mts`, text],
      [`${name}.cts`, text],
    ]),
  ),
);

// One module kind lists the types and the other uses them, or the same does: each must see the one interface.
const KINDS = [
  ['mts', 'mts'],
  ['cts', 'cts'],
  ['mts', 'cts'],
];

test.each(VERSIONS.flatMap((version) => KINDS.map((kinds) => [version, ...kinds])))(
  'on TypeScript %s, what a .%s file lists in DeepLeaves stays whole in a .%s file',
  async (version, lists, uses) => {
    const files = [`listed.${lists}`, `whole.${uses}`];
    expect(await compile(folder, version, files, { skipLibCheck: true, noEmit: true })).toEqual(CLEAN);
  },
);

test('without that list, the same types are taken apart', async () => {
  const { output } = await compile(folder, '7.1', ['whole.mts'], { skipLibCheck: true, noEmit: true });
  expect(output).toMatch(/is not assignable to type '.*Dayjs/);
  expect(output).toMatch(/is not assignable to type '.*DateTime/);
});

async function bundle(contents) {
  const tsconfigRaw = { compilerOptions: { verbatimModuleSyntax: true } };
  const { outputFiles, metafile } = await build({
    stdin: { contents, loader: 'ts', resolveDir: folder },
    tsconfigRaw,
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
  });
  return { code: outputFiles[0].text, inputs: Object.keys(metafile.inputs) };
}

test.each(['import type { Nullish }', 'import { type Nullish }'])('%s adds no bytes to a bundle', async (head) => {
  const { code } = await bundle(`${head} from 'nullwise'; export const none: Nullish = null;`);
  expect(code).toBe((await bundle('export const none = null;')).code);
});

test('the root entry point loads neither of the others', async () => {
  const { inputs } = await bundle("export * from 'nullwise'");
  expect(inputs).toContainEqual(expect.stringContaining('/guards/'));
  expect(inputs.filter((path) => /\/(maybe|parse)\//.test(path))).toEqual([]);
});

test('the ES module and CommonJS copies work as one', async () => {
  write(folder, {
    'both.js': `import assert from 'node:assert/strict';
      import { createRequire } from 'node:module';
      import * as esm from 'nullwise';
      const cjs = createRequire(import.meta.url)('nullwise');
      assert.notEqual(esm.NullError, cjs.NullError);
      assert.deepEqual(Object.keys(cjs).sort(), Object.keys(esm));
      assert.throws(() => esm.assertNotNull(null), cjs.NullError);
      assert.throws(() => cjs.assertNotNull(null), esm.NullError);
      class Service {}
      Object.defineProperty(Service.prototype, 'db', esm.lateinit(Service.prototype, 'db', { get() {}, set() {} }));
      assert.throws(() => cjs.assertInitialized(new Service()), { paths: ['db'] });`,
  });
  expect(await node([join(folder, 'both.js')])).toEqual(CLEAN);
});
