// npm start
import { fileURLToPath } from 'node:url';
import { inspect } from 'node:util';
import ts from 'typescript';
import { steps } from './steps.js';

const path = fileURLToPath(new URL('steps.ts', import.meta.url));
const program = ts.createProgram([path], {
  strict: true,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2022.d.ts'],
  types: [],
});
const checker = program.getTypeChecker();

/** The body of each function under a member of the given name, in the order of the file. */
function bodiesOf(name: string, node: ts.Node | undefined = program.getSourceFile(path)): ts.Node[] {
  if (node && ts.isPropertyAssignment(node) && node.name.getText() === name && ts.isArrowFunction(node.initializer)) {
    return [node.initializer.body];
  }
  return node?.getChildren().flatMap((child) => bodiesOf(name, child)) ?? [];
}

function resultOf(run: () => unknown): string {
  try {
    return inspect(run(), { breakLength: Infinity, compact: true });
  } catch (error) {
    return `throws ${error}`;
  }
}

function show(label: string, body: ts.Node, run: () => unknown): void {
  console.log(`  ${label.padEnd(11)} ${body.getText().replace(/,\n\s*(?=\))|\n\s*/g, '')}`);
  console.log(
    `    type      ${checker.typeToString(checker.getTypeAtLocation(body), undefined, ts.TypeFormatFlags.NoTruncation)}`,
  );
  console.log(`    result    ${resultOf(run)}`);
}

const [plain, nullwise] = [bodiesOf('plain'), bodiesOf('nullwise')];
console.log(`A tour of nullwise on GitHub's REST types. TypeScript ${ts.version} infers each type as the tour runs.`);
for (const [index, step] of steps.entries()) {
  console.log(`\n${index + 1}. ${step.title}`);
  show('TypeScript', plain[index], step.plain);
  show('nullwise', nullwise[index], step.nullwise);
}
