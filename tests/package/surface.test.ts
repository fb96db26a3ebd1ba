import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

const ENTRIES = {
  nullwise: 'src/index.ts',
  'nullwise/maybe': 'src/maybe/index.ts',
  'nullwise/parse': 'src/parse/index.ts',
};
const LAYERS = [
  'generic',
  'messages',
  'objects',
  'core',
  'keys',
  'shapes',
  'copies',
  'deep',
  'paths',
  'guards',
  'correlated',
  'contracts',
  'collections',
  'init',
  'maybe',
  'parse',
];

const program = ts.createProgram(Object.values(ENTRIES), {
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2022.d.ts'],
  types: [],
});
const checker = program.getTypeChecker();
const exported = Object.entries(ENTRIES).flatMap(([entry, file]) =>
  checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
    .map((alias) => ({ entry, symbol: checker.getAliasedSymbol(alias) })),
);

test('the public names are those listed: once released, none may go', async () => {
  const names = exported.map(({ entry, symbol }) => `${entry} ${symbol.name}\n`);
  await expect(names.sort().join('')).toMatchFileSnapshot('surface.txt');
});

test('every public name has a summary, an example and a group', () => {
  const lacking = exported.filter(({ symbol }) => {
    const tags = symbol.getJsDocTags(checker).map(({ name }) => name);
    return symbol.getDocumentationComment(checker).length === 0 || !tags.includes('example') || !tags.includes('group');
  });
  expect(lacking.map(({ symbol }) => symbol.name)).toEqual([]);
});

/** The paths of all that the files in a folder import. */
function importsOf(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.ts'));
  return files.flatMap((name) => {
    const file = join(folder, name);
    const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
    return importedFiles.map(({ fileName }) => (fileName.startsWith('.') ? join(dirname(file), fileName) : fileName));
  });
}

const isIn = (path, folders) => folders.some((folder) => path.startsWith(join('src', folder) + sep));

test('each folder of src has its place in the order', () => {
  expect(readdirSync('src').sort()).toEqual([...LAYERS, 'index.ts'].sort());
});

test.each(LAYERS)('src/%s imports only from the folders before it', (layer) => {
  const allowed = LAYERS.slice(0, LAYERS.indexOf(layer) + 1);
  expect(importsOf(join('src', layer)).filter((path) => !isIn(path, allowed))).toEqual([]);
});

const PATH_JOBS = ['paths/check', 'paths/prove', 'paths/run'];

test.each(PATH_JOBS)('src/%s imports nothing from the two beside it', (job) => {
  const others = PATH_JOBS.filter((other) => other !== job);
  expect(importsOf(join('src', job)).filter((path) => isIn(path, others))).toEqual([]);
});

test('no example has a line that an editor would take for a tag', () => {
  const tags = exported.flatMap(({ symbol }) => symbol.getJsDocTags(checker).map(({ name }) => name));
  expect(tags).toContain('example');
  expect(tags).not.toContain('ts-expect-error');
});

test('one name of a type has one meaning', () => {
  const names = program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile)
    .flatMap((file) =>
      file.statements.filter((each) => ts.isTypeAliasDeclaration(each) || ts.isInterfaceDeclaration(each)),
    )
    .map(({ name }) => name.text);
  expect(names).toContain('Nullish');
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});
