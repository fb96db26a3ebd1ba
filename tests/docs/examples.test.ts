import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { CLEAN, consumer, MODES, node, write } from '../tools.js';
import { blocks, canonical, claimsOf } from './blocks.js';

const folder = consumer();
const BLOCKS = blocks().map((block, index) => ({ ...block, name: `${index}.ts`, bare: `${index}.bare.ts` }));
const EXPECTED = /\/\/ @ts-expect-error:? ?(.*)/g;

// Each block is a module of its own. Its bare twin has no `@ts-expect-error`, so the compiler says what those hide.
for (const { name, bare, code } of BLOCKS) write(folder, { [name]: code, [bare]: code.replace(EXPECTED, '') });

const programsOf = (someBlocks) =>
  ['strict', 'strictest'].map((mode) =>
    ts.createProgram(
      someBlocks.flatMap(({ name, bare }) => [join(folder, name), join(folder, bare)]),
      {
        strict: true,
        ...MODES[mode],
        target: ts.ScriptTarget.ES2022,
        module: ts.ModuleKind.NodeNext,
        lib: ['lib.es2022.d.ts'],
        types: [],
      },
    ),
  );

// A block that augments a module would change the types of all the others, so it is compiled apart.
const augments = ({ code }) => code.includes('declare module');
const SHARED = programsOf(BLOCKS.filter((block) => !augments(block)));

function errorsOf(program, name) {
  const file = program.getSourceFile(join(folder, name));
  return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
    ({ code, messageText }) => `TS${code}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
  );
}

/** The block as JavaScript that asserts each value and error that it states, and that it came to them all. */
function asserting(file) {
  const claims = claimsOf(file).filter(({ kind }) => kind !== 'type');
  const code = claims.reduceRight((text, { statement, subject, kind, text: claim }, index) => {
    const check =
      kind === 'throws'
        ? `$assert.throws(() => { ${statement.getText()} }, (error) => ($assert.equal(String(error), ${JSON.stringify(claim)}), true));`
        : `${ts.isExpressionStatement(statement) ? '' : statement.getText()} $assert.deepEqual(${subject.getText()}, ${claim});`;
    return `${text.slice(0, statement.getStart())}${check} $seen.add(${index});${text.slice(statement.end)}`;
  }, file.text);
  const whole = `import $assert from 'node:assert/strict'; const $seen = new Set();\n${code}\n$assert.equal($seen.size, ${claims.length});`;
  return ts.transpileModule(whole, {
    compilerOptions: { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 },
  }).outputText;
}

test('the README, the guides and the doc comments all have examples', () => {
  expect(new Set(BLOCKS.map(({ place }) => place.split(/[/:]/)[0]))).toEqual(new Set(['README.md', 'docs', 'src']));
});

describe.each(BLOCKS)('$place', (block) => {
  const { name, bare, code } = block;

  test('compiles alone, has the types and errors that it states, and gives the values that it states', async () => {
    const [strict, strictest] = augments(block) ? programsOf([block]) : SHARED;
    expect([...errorsOf(strict, name), ...errorsOf(strictest, name)]).toEqual([]);

    const expected = [...code.matchAll(EXPECTED)].map(([, fragment]) => expect.stringContaining(fragment));
    expect(errorsOf(strictest, bare)).toEqual(expected);

    // In this mode an optional member prints without `| undefined`.
    const file = strictest.getSourceFile(join(folder, name));
    const checker = strictest.getTypeChecker();
    for (const { subject, text } of claimsOf(file).filter(({ kind }) => kind === 'type')) {
      const flags = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias;
      const actual = checker.typeToString(checker.getTypeAtLocation(subject), undefined, flags);
      expect(canonical(actual), `${subject.getText()} is ${actual}`).toBe(canonical(text));
    }

    write(folder, { [`${name}.js`]: asserting(file) });
    expect(await node([join(folder, `${name}.js`)])).toEqual(CLEAN);
  });
});
