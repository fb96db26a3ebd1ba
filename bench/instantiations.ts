// Counts the type instantiations that TypeScript 6.0 makes for one file. The count is the same on every machine.
import { resolve } from 'node:path';
import ts from 'typescript';

// Inside the project, `nullwise` resolves to the built package.
const FILE = resolve('bench/subject.ts');
const OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2022.d.ts'],
  types: [],
  skipLibCheck: true,
};

const base = ts.createCompilerHost(OPTIONS);
const parsed = new Map<string, ts.SourceFile | undefined>();

/** A program of one source. The files that it imports are parsed once for all programs. */
export function programOf(source: string): { program: ts.Program; file: ts.SourceFile } {
  const program = ts.createProgram([FILE], OPTIONS, {
    ...base,
    getSourceFile(name, settings) {
      if (resolve(name) === FILE) return ts.createSourceFile(name, source, settings);
      if (!parsed.has(name)) parsed.set(name, base.getSourceFile(name, settings));
      return parsed.get(name);
    },
  });
  return { program, file: program.getSourceFile(FILE) as ts.SourceFile };
}

/** The count for a source. It throws if the source does not compile, since a failure is cheap. */
export function instantiationsOf(source: string): number {
  const { program, file } = programOf(source);
  const [error] = program.getSemanticDiagnostics(file);
  if (error) throw new Error(ts.flattenDiagnosticMessageText(error.messageText, '\n'));
  return program.getInstantiationCount();
}
