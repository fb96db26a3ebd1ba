// What the oracle pairs up, and the concrete types that stand for `T`. `Row` is that of the lock's prelude.
import type { Named } from '../../lock/sheet.js';
import { TYPES } from '../../lock/sheets/pairs.js';
import { RESULTS } from '../../lock/sheets/shape-subjects.js';

/** Types that take the same kind of `T`. Each source is tried as each of the types. */
export interface Family {
  constraint: string;
  /** Each declares a `T` that fits the constraint. */
  witnesses: Named;
  types: string[];
  /** The results of functions, with statements that leave one in `x`. They may read `t`, which is a `T`. */
  results?: Named;
}

const aliases = (...types: string[]): Named => Object.fromEntries(types.map((type) => [type, `type T = ${type};`]));

const ROWS: Named = {
  same: 'type T = Row;',
  wider: 'interface T extends Row { age: number | null; note?: string; pet: { name?: string | null } }',
  narrower: 'interface T extends Row { mail: string; nick: string; home: { zip: string } }',
  union: "type T = (Row & { kind: 'a'; a: number | null }) | (Row & { kind: 'b'; b?: number });",
};

const KEYS = [
  'keyof T',
  'N.RequiredKeys<T>',
  'N.OptionalKeys<T>',
  'N.NullableKeys<T>',
  'N.NullableKeys<T, null>',
  'N.NullableKeys<T, undefined>',
  'N.NonNullableKeys<T>',
  'N.NonNullableKeys<T, null>',
];

const TUPLES = [
  'T',
  'N.NonNullableTuple<T>',
  'N.NonNullableTuple<T, 0>',
  'N.NonNullableTuple<T, number, null>',
  'N.NonNullableTuple<T, number, undefined>',
  'N.NullableTuple<T>',
  'N.NullableTuple<T, null>',
  'N.NullableTuple<T, undefined>',
  "N.NonNullableAt<T, '*'>",
];

const VALUES = [
  'T',
  'undefined',
  'null',
  '0',
  'false',
  'N.Nullable<T, null>',
  'N.Nullable<T, undefined>',
  'N.NotNull<T>',
  'N.NotNull<T, null>',
  'N.NullishOf<T>',
  'N.NullishOf<T, null>',
  'N.IsNullable<T>',
  'N.IsNullable<T, null>',
  'N.DefaultOf<T>',
  'N.MaybeDefault<T>',
  'N.Coalesce<[T, 0]>',
  'N.NotNullIfNotNull<T, 0>',
];

const values = (constraint: string, ...witnesses: string[]): Family => ({
  constraint,
  witnesses: aliases(constraint, ...witnesses),
  types: VALUES,
  results: { firstOrDefault: 'const x = N.firstOrDefault([t]);' },
});

export const FAMILIES: Family[] = [
  { constraint: 'Row', witnesses: ROWS, types: TYPES, results: RESULTS },
  { constraint: 'Row', witnesses: ROWS, types: KEYS },
  {
    constraint: 'readonly [unknown, ...unknown[]]',
    witnesses: aliases('[1 | null, 2 | undefined]', 'readonly [1 | undefined, ...(2 | null)[]]', '[1, 2?]'),
    types: TUPLES,
  },
  values('unknown', 'number', 'string | null', 'boolean | undefined'),
  values('object', 'Row', 'number[]'),
  values('{ toString(): string }', 'number', 'Row'),
  values('number', '1 | 2'),
  values('string | number', 'string', '1'),
  values('Row | null', 'Row', 'null'),
];
