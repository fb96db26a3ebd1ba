// Finds the examples in the README, the guides and the doc comments, and what each of them states.
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';

const filesIn = (folder, extension) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(extension))
    .map((name) => `${folder}/${name}`);

/** Each `ts` block, with the place that it comes from. */
export function blocks() {
  return ['README.md', ...filesIn('docs', '.md'), ...filesIn('src', '.ts')].flatMap((path) => {
    const whole = readFileSync(path, 'utf8');
    const text = path.endsWith('.ts') ? whole.replace(/^ *\*( |$)/gm, '') : whole;
    return [...text.matchAll(/^```ts\n([^]*?)^```$/gm)].map((match) => ({
      place: `${path}:${text.slice(0, match.index).split('\n').length}`,
      code: match[1],
    }));
  });
}

const CLAIM = /\/\/(=>| type:| throws:) (.+)/;

/**
 * Each statement that a comment on its last line makes a claim about. It throws for a claim that follows no statement.
 */
export function claimsOf(file) {
  const claims = [];
  (function visit(node) {
    const isSubject = ts.isExpressionStatement(node) || ts.isVariableStatement(node) || ts.isTypeAliasDeclaration(node);
    const match = isSubject && new RegExp(`^ ${CLAIM.source}`).exec(file.text.slice(node.end));
    if (match) {
      const name = ts.isVariableStatement(node)
        ? node.declarationList.declarations[0].name
        : (node.name ?? node.expression);
      claims.push({ statement: node, subject: name, kind: match[1].replace(/[ :]/g, ''), text: match[2] });
    }
    ts.forEachChild(node, visit);
  })(file);
  if (claims.length !== file.text.split('\n').filter((line) => CLAIM.test(line)).length)
    throw new Error('A claim follows no statement');
  return claims;
}

/** A type's text, in a form that ignores white space and the order of union members. */
export function canonical(type) {
  const file = ts.createSourceFile('type.ts', `type T = ${type}`, ts.ScriptTarget.Latest, true);
  const print = (node) => {
    if (ts.isUnionTypeNode(node)) return node.types.map(print).sort().join('|');
    return node.getChildCount() > 0 ? node.getChildren().map(print).join('') : node.getText().replace(';', '');
  };
  return print(file.statements[0].type);
}
