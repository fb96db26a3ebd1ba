// The types that answer a question about `T`, with a key, a verdict or a value.
import { cellsOf, withType, type Named, type Sheet } from '../sheet.js';

const TYPES = [
  'N.RequiredKeys<T>',
  'N.OptionalKeys<T>',
  'N.NullableKeys<T>',
  'N.NullableKeys<T, null>',
  'N.NonNullableKeys<T>',
  'N.NonNullableKeys<T, undefined>',
  'N.HasRequiredKeys<T>',
  'N.IsNullable<T>',
  'N.IsNullable<T, null>',
  'N.NullishOf<T>',
  'N.DefaultOf<T>',
  'N.MaybeDefault<T>',
  'N.MaybeDefault<T, null>',
  'N.Nullable<T, null>',
  'N.NotNull<T, undefined>',
  'T | N.Nullish',
  'N.Coalesce<[T, 0]>',
  'N.NotNullIfNotNull<T, 0>',
  'T & N.MustBeNotNull<T>',
  'T & N.MustBeNullable<T>',
  'N.MaybeNullWhen<false, T>[1]',
  'N.ItemOf<T[]>',
  "N.CheckedKey<T, 'id'>",
  "N.CheckedPaths<T, ['id']>[0]",
];

const CONSTRAINTS = ['unknown', '{}', 'object', 'Row', 'Row | null', 'string', 'number', 'boolean', 'string | number'];
const KNOWN = ['Row', 'Tagged', 'Entity', 'Row | null', 'string', 'number | undefined', 'boolean', 'unknown', 'any'];

const SETTINGS: Named = Object.fromEntries([
  ...CONSTRAINTS.map((type) => [`T extends ${type}`, `<T extends ${type}>() => {`]),
  ...KNOWN.map((type) => [type, `() => { type T = ${type};`]),
]);

const GIVEN = ['T', 'T & {}', 'keyof T', 'undefined', 'null', '0', 'true', 'false', "'id'", "'mail'", "'nick'"];
const WANTED = [...GIVEN, 'T | undefined', 'T | null', 'T | 0', 'T | false', 'null | undefined', 'boolean', '{}'];

const USES: Named = {
  ...Object.fromEntries(GIVEN.map((type) => [`take ${type}`, `take<X<T>>(given<${type}>());`])),
  ...Object.fromEntries(WANTED.map((type) => [`be ${type}`, `take<${type}>(x);`])),
  'index a T': 'take(given<T>()[x]);',
  'pick from T': 'take(given<Pick<T, X<T>>>());',
  'read a member': 'take<string | undefined>(x?.id);',
  'fall back to a T': 'take<T>(x ?? given<T>());',
  'be a T if truthy': 'if (x) take<T>(x);',
  'be a T if defined': 'if (x !== undefined) take<T>(x);',
  'take itself': 'take<X<T>>(x);',
};

const MISUSES: Named = {
  'take a stranger': 'take<X<T>>(given<Map<1, 2> | symbol>());',
  'be a stranger': 'take<Map<1, 2>>(x);',
};

const PROGRAMS: Named = {
  'infer from a value': 'declare function f<U>(x: X<U>): U; take<Row>(f(given<Row>()));',
  'infer from the same type': 'declare function f<U>(x: X<U>): U; take<Row>(f(given<X<Row>>()));',
  'infer in a generic body': 'declare function f<U>(x: X<U>): U; <T>(x: X<T>): T => f(x);',
  'be the same of the constraint': '<T extends Row>(x: X<T>): X<Row> => x;',
  'be the same of a generic base': '<B, T extends B>(x: X<T>): X<B> => x;',
  'hold in a generic interface': 'interface Has<U> { x: X<U> } take<Has<Row>>(given<Has<Wide>>());',
  'hold a literal in a generic interface': 'interface Has<U> { x: X<U> } take<Has<number>>(given<Has<1>>());',
  'declare a value': 'export const f = async <T>(x: X<T>) => x;',
  'declare a narrowed value': 'export const f = <T extends Row>(x: X<T>) => x ?? 0;',
  'declare a value of an alias': 'export type Own<U> = X<U>; export const f = async <T>(x: Own<T>) => x;',
};

export const ANSWERS: Sheet = {
  name: 'answers',
  rows: TYPES.map((type) => [
    ...Object.entries(SETTINGS).flatMap(([setting, start]) =>
      cellsOf(type, setting, USES, MISUSES, (use) => `${start} const x = given<${type}>(); ${withType(use, type)} };`),
    ),
    ...cellsOf(type, 'type', PROGRAMS, {}, (use) => withType(use, type)),
  ]),
  spellings: TYPES,
};
