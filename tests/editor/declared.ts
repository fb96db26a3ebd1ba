// Programs that make the compiler print each type: while `T` is generic, and once it is known.

const TYPES = [
  "AllOptionalDeepMember<T['home'], never>",
  "AtLeastOneNotNull<T, 'mail' | 'nick'>",
  "AtLeastOneOf<T, 'mail' | 'nick'>",
  "NotNull<Extract<N.AtLeastOneOf<T, 'mail' | 'nick'>, { mail: {} }>>",
  "CheckedKey<T, 'mial'>",
  'Coalesce<[T | null, 0, 1]>',
  "Correlated<T, ['mail', 'nick'], 'exactly one'>",
  "Correlated<T | { mail: 1; nick: 2 }, ['mail', 'nick'], 'at most one'>",
  'ExclusiveUnion<T | { other: 1 }>',
  "Guarded<T, ['mail']>",
  "InitOnly<T, 'mail'>",
  "InitRequired<T, 'nick'>",
  'InitRequiredForNotNull<T>',
  "NonNullableAt<T, 'mail'>",
  "NonNullableAt<T, keyof T & 'mail'>",
  "NonNullableProps<T, 'mail'>",
  "NonNullableTuple<T['pair']>",
  "NotNullValueAt<T, 'home.zip'>",
  'NullableDeep<T>',
  "NullableDeep<T['home'][]>",
  "NullableProps<T, 'home'>",
  "NullableTuple<T['pair']>",
  'OmitNullish<T>',
  "OmitNullishDeep<T['home']>",
  "OneSided<T, ['pair.*']>",
  "OptionalAt<T, 'home.zip'>",
  'OptionalDeep<T>',
  "OptionalProps<T, 'mail'>",
  "RequiredAt<T, 'nick'>",
  "Walked<T, 'home.zip'>",
  "WithDefaults<T, { nick: '' }>",
];

const PRELUDE = `import type * as N from 'nullwise'; declare function given<V>(): V;
interface Row { mail: string | null; nick?: string; home: { zip: string | null }; pair: [1 | null] }
type Either = (Row & { pair: [null] }) | { mail: 1 | null; nick?: 2; home: { zip: 3 | null }; pair: [4 | null, 5] };`;

const known = (type: string, argument: string): string => `N.${type.replace(/\bT\b/g, argument)}`;

/** A library that exports a value of each. Narrowing takes a union apart, and would lay bare its helper types. */
export const LIBRARY = [
  PRELUDE,
  ...TYPES.flatMap((type, index) => [
    `export const generic${index} = <T extends Row>() => [given<N.${type}>()] as const;`,
    `export const narrowed${index} = <T extends Row>(x: N.${type} | 0) => (x === 0 ? [] : [x]);`,
    `export const known${index} = [given<${known(type, 'Row')}>()] as const;`,
  ]),
].join('\n');

/** A program whose errors print each, as a hover would. */
export const MISTAKES = [
  PRELUDE,
  ...TYPES.flatMap((type) => ['Row', 'Either'].map((argument) => `given<[${known(type, argument)}]>() satisfies 0;`)),
].join('\n');
