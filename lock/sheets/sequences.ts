// Checks and copies in a row, each on what the one before it left.
import { cellsOf, type Named, type Sheet } from '../sheet.js';

const guard = (test: string): string => `const OUT = IN; if (!${test}) throw 0;`;

/** Each step reads `IN` and leaves its result in `OUT`. */
const STEPS: Named = {
  'a key': guard("N.hasNotNull(OUT, 'nick')"),
  'two keys': "const OUT = N.ensureHasNotNull(IN, 'id', 'nick');",
  'a path': "const OUT = [IN].filter(N.notNullAt('home.zip'))[0];",
  'a star': "const OUT = N.whereNotNull([IN], 'tags.*')[0];",
  'exactly one': guard("N.hasExactlyOneNotNull(OUT, 'mail', 'phone')"),
  'at least one': guard("N.hasAtLeastOneNotNull(OUT, 'mail', 'nick')"),
  'all or none': guard("N.hasAllOrNoneNotNull(OUT, 'phone', 'nick')"),
  omitNullish: 'const OUT = N.omitNullish(IN);',
  withDefaults: "const OUT = N.withDefaults(IN, { nick: '' });",
};

/** Each order of `length` different names. */
function ordersOf(names: string[], length: number): string[][] {
  if (length === 0) return [[]];
  return ordersOf(names, length - 1).flatMap((order) =>
    names.filter((name) => !order.includes(name)).map((name) => [...order, name]),
  );
}

const TWOS = ordersOf(Object.keys(STEPS), 2);
const THREES = ordersOf(['two keys', 'a star', 'exactly one', 'omitNullish', 'withDefaults'], 3);

const USES: Named = {
  'read a member': '<T extends Row>(t: T) => { STEPS take(x.name); };',
  'read a member as its type': '<T extends Row>(t: T) => { STEPS take<string>(x.name); };',
  'read a proved member': '<T extends Row>(t: T) => { STEPS take<string>(x.nick); };',
  'be a T': '<T extends Row>(t: T): T => { STEPS return x; };',
  'read a concrete member': '(t: Wide) => { STEPS take<number>(x.age); };',
};

// The declaration of three steps can be longer than the compiler will write.
const USES_OF_TWO: Named = { ...USES, 'declare it': 'export const f = <T extends Row>(t: T) => { STEPS return x; };' };

const MISUSES: Named = {
  'read an unproved member as present': '<T extends Row>(t: T) => { STEPS take<string>(x.mail); };',
};

function statementsOf(names: string[]): string {
  const variables = ['t', ...names.slice(1).map((_, index) => `step${index}`), 'x'];
  return names
    .map((name, index) => STEPS[name].replace(/\bIN\b/g, variables[index]).replace(/\bOUT\b/g, variables[index + 1]))
    .join(' ');
}

const rowsOf = (lists: string[][], uses: Named): Sheet['rows'] =>
  lists.map((names) =>
    cellsOf(names.join(', then '), 'in a row', uses, MISUSES, (use) => use.replace('STEPS', statementsOf(names))),
  );

export const SEQUENCES: Sheet = {
  name: 'sequences',
  rows: [...rowsOf(TWOS, USES_OF_TWO), ...rowsOf(THREES, USES)],
  spellings: Object.values(STEPS),
  share: 0.5,
};
