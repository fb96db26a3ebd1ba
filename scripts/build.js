// Compiles src twice, one output file per source file, so that a bundler drops whatever a program does not import.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tscOf } from './compilers.js';

const emit = (...flags) =>
  execFileSync(process.execPath, [tscOf('6.0'), '-p', '.', '--noEmit', 'false', ...flags], { stdio: 'inherit' });

rmSync('dist', { recursive: true, force: true });
emit('--outDir', 'dist/cjs', '--module', 'commonjs', '--moduleResolution', 'bundler');
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');

// There is one set of declarations, so that `import` and `require` see the same types. It is the CommonJS one, since
// an ES module can import CommonJS under every setting of the compiler, and the reverse is not so.
emit('--outDir', 'dist/esm', '--declaration', 'false', '--isolatedDeclarations', 'false', '--noCheck');
writeFileSync('dist/esm/index.d.ts', "export * from '../cjs/index.js';\n");
for (const entry of ['maybe', 'parse'])
  writeFileSync(`dist/esm/${entry}/index.d.ts`, `export * from '../../cjs/${entry}/index.js';\n`);

// Doc comments stay in the declarations alone. The compiler's `removeComments` would also drop the `@__PURE__` marks.
const DOC_COMMENT = /^ *\/\*\*[^]*?\*\/\n/gm;
const EMPTY_MODULE = /^(\/\/.*\n|\/\*.*\*\/\n)*export \{\};\n$/;

for (const name of readdirSync('dist/esm', { recursive: true }).filter((each) => each.endsWith('.js'))) {
  const files = [`dist/esm/${name}`, `dist/cjs/${name}`];
  const texts = files.map((file) => readFileSync(file, 'utf8').replace(DOC_COMMENT, ''));
  const holdsOnlyTypes = EMPTY_MODULE.test(texts[0]);
  files.forEach((file, index) => (holdsOnlyTypes ? rmSync(file) : writeFileSync(file, texts[index])));
}
