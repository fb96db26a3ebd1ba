import { readFileSync } from 'node:fs';
import { isNotNullOrWhiteSpace } from 'nullwise';
import ts from 'typescript';
import { expect, test } from 'vitest';

/** The text of every string literal type of one character in a file. */
function charactersIn(path) {
  const found = [];
  const visit = (node) => {
    if (ts.isLiteralTypeNode(node) && node.literal.text?.length === 1) found.push(node.literal.text);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest));
  return found;
}

test('the type and the run time take the same characters for white space', () => {
  const all = Array.from({ length: 0x110000 }, (_, code) => String.fromCodePoint(code));
  const blank = all.filter((character) => !isNotNullOrWhiteSpace(character));
  expect(charactersIn('src/contracts/not-blank.ts').sort()).toStrictEqual(blank);
});
