// Counts the type instantiations that TypeScript 6.0 makes for one file. The count is the same on every machine.
import { resolve } from 'node:path';
import ts from 'typescript';

// Inside the project, `nullwise` resolves to the built package.
const FILE = resolve('bench/subject.ts');
const OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  types: [],
  skipDefaultLibCheck: true,
};

const base = ts.createCompilerHost(OPTIONS);
const parsed = new Map<string, ts.SourceFile | undefined>();

/** What a source needs beyond the usual options. */
export interface Setting {
  /** Whether the DOM's types are loaded. */
  dom?: boolean;
  /** Whether the package's declarations are checked too, as they are with `skipLibCheck` off. */
  checksPackage?: boolean;
}

/** A program of one source. The files that it imports are parsed once for all programs. */
export function programOf(
  source: string,
  { dom, checksPackage }: Setting = {},
): { program: ts.Program; file: ts.SourceFile } {
  const lib = dom ? ['lib.es2022.d.ts', 'lib.dom.d.ts'] : ['lib.es2022.d.ts'];
  const program = ts.createProgram(
    [FILE],
    { ...OPTIONS, lib, skipLibCheck: !checksPackage },
    {
      ...base,
      getSourceFile(name, settings) {
        if (resolve(name) === FILE) return ts.createSourceFile(name, source, settings);
        if (!parsed.has(name)) parsed.set(name, base.getSourceFile(name, settings));
        return parsed.get(name);
      },
    },
  );
  return { program, file: program.getSourceFile(FILE) as ts.SourceFile };
}

/** The count for a source. It throws if the source does not compile, since a failure is cheap. */
export function instantiationsOf(source: string, setting: Setting = {}): number {
  const { program, file } = programOf(source, setting);
  const [error] = program.getSemanticDiagnostics(setting.checksPackage ? undefined : file);
  if (error) throw new Error(ts.flattenDiagnosticMessageText(error.messageText, '\n'));
  return program.getInstantiationCount();
}
