// How the checker's work grows with the size of a type.
import { instantiationsOf } from './instantiations.js';
import { times } from './times.js';

export interface Growth {
  work: string;
  size: number;
  /** The instantiations at `size`, and at ten times that. */
  counts: [number, number];
}

const wide = (keys: number): string =>
  `type Wide = { ${times(keys, (index) => `k${index}?: { v${index}: 1 | null } | null`, '; ')} };`;
const chain = (steps: number, wrap: (next: string) => string): string =>
  `${times(steps, (index) => `interface L${index} { next: ${wrap(`L${index + 1}`)} | null }`, '\n')} interface L${steps} { end: 1 }`;
const union = (members: number): string =>
  `type Many = ${times(members, (index) => `{ kind: ${index}; ${index % 2 ? 'a' : 'b'}: { v${index}?: 1; c: 1 | null } | null }`, ' | ')};`;

const WORK: [work: string, size: number, source: (size: number) => string][] = [
  [
    'Keys: `RequiredKeys`, `NonNullableDeep`, `omitNullish`',
    50,
    (size) =>
      `${wide(size)} (key: N.RequiredKeys<Wide>, deep: N.NonNullableDeep<Wide>): Wide[] => [deep, N.omitNullish(deep)];`,
  ],
  [
    'Path length: through objects',
    5,
    (size) =>
      `${chain(size, (next) => next)} (it: L0): 1 => N.ensureHasNotNull(it, '${times(size, () => 'next', '.')}')${'.next'.repeat(size)}.end;`,
  ],
  [
    'Path length: through arrays',
    4,
    (size) =>
      `${chain(size / 2, (next) => `${next}[]`)} (it: L0): 1 => N.ensureHasNotNull(it, '${times(size / 2, () => 'next.*', '.')}')${'.next[0]'.repeat(size / 2)}.end;`,
  ],
  [
    'Union members: at the top',
    40,
    (size) => `${union(size)} (all: Many[]): 1[] => N.whereNotNull(all, 'a.c').map((it) => it.a.c);`,
  ],
  [
    'Union members: inside a path',
    40,
    (size) =>
      `${union(size)} (all: { many: Many }[]): 1[] => N.whereNotNull(all, 'many.a.c').map((it) => it.many.a.c);`,
  ],
];

/** Measures each kind of work at two sizes. */
export function growths(): Growth[] {
  return WORK.map(([work, size, source]) => {
    const count = (at: number): number => instantiationsOf(`import * as N from 'nullwise'; ${source(at)}`);
    return { work, size, counts: [count(size), count(size * 10)] };
  });
}
