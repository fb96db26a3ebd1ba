// Compiles each mistake in the C# guide's tables of warnings, and the remedy that the guide gives for it.
import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { compile, consumer, write } from '../tools.js';

const PRELUDE = `
  import * as N from 'nullwise';
  import { map } from 'nullwise/maybe';
  declare const name: string | null, names: (string | null)[], error: Error | null;
  declare const user: { email: string | null; nick?: string }, side: 'left' | null;
  declare function shout(text: string): string;
  declare function join(texts: string[]): string;
  type Box<T extends {}> = { item: T };
`;

/** For each row, by its first C# code: a program that makes the mistake, and one that follows the guide's advice. */
const CASES: Record<string, { mistake: string; remedy: string }> = {
  CS8600: {
    mistake: 'const local: string = name;',
    remedy: `const a: string = name ?? '', b: string = N.ensureNotNull(name);
      const c: { email: string } = N.withDefaults(user, { email: '' });`,
  },
  CS8602: {
    mistake: 'user.email.trim(); user.nick.trim();',
    remedy: "user.nick?.trim(); if (N.hasNotNull(user, 'email')) user.email.trim();",
  },
  CS8603: {
    mistake: 'function title(): string { return name; } const callback: () => string = () => name;',
    remedy: "(): string => name ?? ''; (): string => N.ensureNotNull(name); (): string | null => name;",
  },
  CS8604: {
    mistake: 'shout(name);',
    remedy: 'if (N.isNotNull(name)) shout(name); map(name, shout);',
  },
  CS8618: {
    mistake: 'class Repository { url: string; }',
    remedy: 'class Repository { @N.lateinit accessor host!: string; constructor(public url: string) {} }',
  },
  CS8619: {
    mistake: 'const texts: string[] = names; join(names);',
    remedy: 'const texts: string[] = N.whereNotNull(names); if (N.allNotNull(names)) join(names);',
  },
  CS8622: {
    mistake: 'names.map(shout); const callback: (text: string | null) => unknown = shout;',
    remedy: 'names.map(N.notNullIfNotNull(shout));',
  },
  CS8631: {
    mistake: 'type Named = Box<string | null>;',
    remedy: 'type Named = Box<N.NotNull<string | null>>;',
  },
  CS8655: {
    mistake: "function sign(): number { switch (side) { case 'left': return -1; } }",
    remedy: "function sign(): number { switch (side) { case 'left': return -1; case null: return 0; } }",
  },
  CS8609: {
    mistake: "class Base { read(): string { return ''; } } class Sub extends Base { read() { return name; } }",
    remedy: "class Base { read(): string | null { return ''; } } class Sub extends Base { read() { return name; } }",
  },
  CS8597: {
    mistake: 'throw error;',
    remedy: 'throw N.ensureNotNull(error);',
  },
  CS8605: {
    mistake: 'shout(name as string);',
    remedy: 'shout(N.ensureNotNull(name));',
  },
  CS8610: {
    mistake: 'interface Base { put(text: string | null): void } class Sub implements Base { put(text: string) {} }',
    remedy: 'interface Base { put: (text: string | null) => void } class Sub implements Base { put(text: string) {} }',
  },
  CS8762: {
    mistake: 'function isText(text: string | null): text is string { return true; }',
    // The advice is to test the function, which no compiler can do.
    remedy: '',
  },
};

const codesIn = (text: string) => [...new Set(text.match(/TS\d+/g))].sort();

// A row's last cell is the advice. A code there is one that the remedy brings to light.
const ROWS = [...readFileSync('docs/coming-from-csharp.md', 'utf8').matchAll(/^\| (CS\d+)(.*)\|([^|]*)\|$/gm)].map(
  ([, warning, cells, advice]) => ({ warning, ofMistake: codesIn(cells), ofRemedy: codesIn(advice) }),
);

const folder = consumer();
for (const [warning, { mistake, remedy }] of Object.entries(CASES))
  write(folder, { [`${warning}.mistake.ts`]: PRELUDE + mistake, [`${warning}.remedy.ts`]: PRELUDE + remedy });

test('each row of the tables has a case', () => {
  expect(ROWS.map(({ warning }) => warning)).toEqual(Object.keys(CASES));
});

describe.each(['5.4', '7.1'])('TypeScript %s', (version) => {
  let lines: string[];
  beforeAll(async () => {
    const { output } = await compile(folder, version, ['*.ts'], { noEmit: true, skipLibCheck: true });
    lines = output.split('\n');
  });
  const errorsOf = (file: string) => codesIn(lines.filter((line) => line.startsWith(file)).join());

  test.each(ROWS)('$warning gives the codes that the guide lists', ({ warning, ofMistake, ofRemedy }) => {
    expect(errorsOf(`${warning}.mistake.ts`)).toEqual(ofMistake);
    expect(errorsOf(`${warning}.remedy.ts`)).toEqual(ofRemedy);
  });
});
