// Compiles a published library from its source: as it is, and with its null helpers redefined as ours.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { compileProject, type Compiled } from './project.js';

export interface Adoption {
  library: string;
  /** The type of ours that replaces `WithRequired`. */
  swap: string;
  version: string;
  /** The most instantiations allowed afterwards, as a multiple of those before. */
  limit: number;
  before: number;
  after: number;
  /** The errors that the library did not have before. */
  newErrors: string[];
}

const SOURCE = resolve('node_modules/@tanstack/query-core/src');
const HELPERS_FILE = 'types.ts';
const SWAPS = [
  { swap: 'MemberNotNull', limit: 1.1 },
  { swap: 'NonNullableProps', limit: 1.4 },
];
const OPTIONS = {
  module: 'preserve',
  lib: ['esnext', 'dom'],
  paths: { nullwise: [resolve('dist/esm/index.d.ts')] },
};

function withAlias(text: string, name: string, type: string): string {
  const { statements } = ts.createSourceFile(HELPERS_FILE, text, ts.ScriptTarget.Latest);
  const alias = statements.filter(ts.isTypeAliasDeclaration).find((each) => each.name.text === name);
  if (alias === undefined) throw new Error(`The library no longer defines ${name}`);
  return `${text.slice(0, alias.type.pos)} ${type}${text.slice(alias.type.end)}`;
}

function compileWith(version: string, helpers: string): Compiled {
  return compileProject(version, OPTIONS, (folder) => {
    cpSync(SOURCE, folder, { recursive: true });
    writeFileSync(join(folder, HELPERS_FILE), helpers);
  });
}

/** Measures what adopting nullwise costs TanStack Query, with each swap on each compiler. */
export function adoptions(): Adoption[] {
  const original = readFileSync(join(SOURCE, HELPERS_FILE), 'utf8');
  const shared = withAlias(
    `import type * as N from 'nullwise';\n${original}`,
    'NonUndefinedGuard',
    'N.NotNull<T, undefined>',
  );
  return ['6.0', '7.1'].flatMap((version) => {
    const before = compileWith(version, original);
    return SWAPS.map(({ swap, limit }) => {
      const after = compileWith(version, withAlias(shared, 'WithRequired', `N.${swap}<TTarget, TKey>`));
      const newErrors = after.errors.filter((error) => !before.errors.includes(error));
      return { library: 'TanStack Query', swap, version, limit, before: before.count, after: after.count, newErrors };
    });
  });
}
