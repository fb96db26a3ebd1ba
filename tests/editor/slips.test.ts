// An argument that another library would take gets a compile error that names the right call.
import { expect, test } from 'vitest';
import { editorIn } from '../../scripts/editor.js';
import { CLEAN, compile, consumer, write } from '../tools.js';

const folder = consumer();
const editor = editorIn(folder);
const IMPORTS = `import * as N from 'nullwise'; import * as P from 'nullwise/parse';`;
const errorOf = (source) => editor.errors(IMPORTS + source).join('\n');

test('a key in place of the callback of mapNotNull', () => {
  expect(errorOf("N.mapNotNull([{ id: 1 }], 'id')")).toContain('give a function: to filter by a key, use whereNotNull');
});

test.each(['tryParseDate', 'tryParseDateTimeOffset', 'tryParseDuration'])('a bare format for %s', (name) => {
  expect(errorOf(`P.${name}('10:20', 'hh:mm')`)).toContain('a format goes in an object: { format }');
});

test('the types that carry these hints can stand in a declaration', async () => {
  write(folder, {
    'library.ts': `${IMPORTS}
      declare function second<Argument>(call: (first: never, second: Argument) => unknown): Argument;
      export const options = [second(P.tryParseDate), second(P.tryParseDateTimeOffset), second(P.tryParseDuration)] as const;
      export const mapper = second(N.mapNotNull<string[], number>);`,
  });
  expect(await compile(folder, '5.4', ['library.ts'], { declaration: true, emitDeclarationOnly: true })).toEqual(CLEAN);
});
