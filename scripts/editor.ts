// One in-memory file in the language service, as an editor would hold it.
import { join } from 'node:path';
import typescript from 'typescript';

export interface Editor {
  /** The message of each error. */
  errors(source: string): string[];
  /** The names offered at the `‸`. */
  completions(source: string): string[];
  /** The hover at the `‸`, on one line. */
  hover(source: string): string;
}

/** An editor for a file in `folder`, whose imports resolve from there. */
export function editorIn(folder: string, options: typescript.CompilerOptions = {}, ts = typescript): Editor {
  const file = join(folder, 'editor.ts');
  let text = '';
  let version = 0;
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({
      strict: true,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.NodeNext,
      lib: ['lib.es2022.d.ts'],
      types: [],
      ...options,
    }),
    getDefaultLibFileName: (settings) => ts.getDefaultLibFilePath(settings),
    getScriptFileNames: () => [file],
    getScriptVersion: (name) => (name === file ? `${version}` : '0'),
    getScriptSnapshot(name) {
      const content = name === file ? text : ts.sys.readFile(name);
      return content === undefined ? undefined : ts.ScriptSnapshot.fromString(content);
    },
  });

  /** Loads a source, and gives the place of its caret. */
  function open(source: string): number {
    text = source.replace('‸', '');
    version++;
    return source.indexOf('‸');
  }

  return {
    errors(source) {
      open(source);
      return [...service.getSyntacticDiagnostics(file), ...service.getSemanticDiagnostics(file)].map(
        ({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'),
      );
    },
    completions: (source) =>
      service
        .getCompletionsAtPosition(file, open(source), {})
        ?.entries.map(({ name }) => name)
        .sort() ?? [],
    hover: (source) =>
      ts
        .displayPartsToString(service.getQuickInfoAtPosition(file, open(source))?.displayParts)
        .replace(/\s*\n\s*/g, ' '),
  };
}
