// Compiles a published library from its source: as it is, and with its null helpers redefined as ours.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';

export interface Adoption {
  library: string;
  /** The most instantiations allowed afterwards, as a multiple of those before. */
  limit: number;
  before: number;
  after: number;
  /** The errors that the library did not have before. */
  newErrors: string[];
}

const SOURCE = resolve('node_modules/@tanstack/query-core/src');
const HELPERS_FILE = resolve(SOURCE, 'types.ts');
const HELPERS = {
  WithRequired: 'N.NonNullableProps<TTarget, TKey>',
  NonUndefinedGuard: 'N.NotNull<T, undefined>',
};
const OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  lib: ['lib.esnext.d.ts', 'lib.dom.d.ts'],
  types: [],
  skipLibCheck: true,
  paths: { nullwise: [resolve('dist/esm/index.d.ts')] },
};

function withAlias(text: string, name: string, type: string): string {
  const { statements } = ts.createSourceFile(HELPERS_FILE, text, ts.ScriptTarget.Latest);
  const alias = statements.filter(ts.isTypeAliasDeclaration).find((each) => each.name.text === name);
  if (alias === undefined) throw new Error(`The library no longer defines ${name}`);
  return `${text.slice(0, alias.type.pos)} ${type}${text.slice(alias.type.end)}`;
}

function compileWith(helpers: string): { count: number; errors: string[] } {
  const host = ts.createCompilerHost(OPTIONS);
  host.readFile = (name) => (resolve(name) === HELPERS_FILE ? helpers : ts.sys.readFile(name));
  const program = ts.createProgram([resolve(SOURCE, 'index.ts')], OPTIONS, host);
  const errors = program
    .getSemanticDiagnostics()
    .map(({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`);
  return { count: program.getInstantiationCount(), errors };
}

/** Measures what adopting nullwise costs TanStack Query. */
export function adoption(): Adoption {
  const original = readFileSync(HELPERS_FILE, 'utf8');
  let adopted = `import type * as N from 'nullwise';\n${original}`;
  for (const [name, type] of Object.entries(HELPERS)) adopted = withAlias(adopted, name, type);

  const [before, after] = [original, adopted].map(compileWith);
  const newErrors = after.errors.filter((error) => !before.errors.includes(error));
  return { library: 'TanStack Query', limit: 1.4, before: before.count, after: after.count, newErrors };
}
