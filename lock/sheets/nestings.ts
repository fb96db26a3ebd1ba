// Our types inside each other, and inside and around the types that a user writes.
import { applied, cellsOf, withType, type Named, type Sheet } from '../sheet.js';

const OURS = [
  'N.NonNullableProps<T>',
  "N.NonNullableProps<T, 'mail'>",
  "N.NullableProps<T, 'id'>",
  "N.OptionalProps<T, 'id'>",
  'N.OptionalToNullable<T>',
  'N.AllOptional<T>',
  'N.OmitNullish<T>',
  "N.WithDefaults<T, { mail: '' }>",
  'N.NonNullableDeep<T>',
  'N.NullableDeep<T>',
  'N.OptionalDeep<T>',
  'N.AllOptionalDeep<T>',
  'N.NullToUndefined<T>',
  'N.OmitNullishDeep<T>',
  "N.NonNullableAt<T, 'mail'>",
  "N.OptionalAt<T, 'id'>",
  "N.ExactlyOneNotNull<T, 'mail' | 'phone'>",
  "N.AtLeastOneNotNull<T, 'mail' | 'phone'>",
  "N.AtLeastOneOf<T, 'mail' | 'phone'>",
  "N.MemberNotNull<T, 'mail'>",
  "N.InitRequired<T, 'id'>",
  "N.InitOnly<T, 'id'>",
  'N.InitRequiredForNotNull<T>',
];

const THEIRS = ['Readonly<T>', "Omit<T, 'ok'>", 'Mutable<T>', 'DeepPartial<T>', 'DeepReadonly<T>'];

const pairs = (outer: string[], inner: string[]): string[] =>
  outer.flatMap((around) => inner.map((inside) => applied(around, inside)));

const NESTINGS = [...pairs(OURS, [...OURS, ...THEIRS]), ...pairs(THEIRS, OURS)];

const HOLDER = 'interface Has<U extends Row> { x: X<U> }';

const USES: Named = {
  'read a member': '<T extends Row>(x: X<T>): unknown => x.name;',
  'read a member as its type': '<T extends Row>(x: X<T>): string | null | undefined => x.name;',
  'read a changed member': '<T extends Row>(x: X<T>): string => x.mail;',
  'read a spread': '<T extends Row>(x: X<T>): unknown => ({ ...x, more: 1 }).name;',
  'take a T': '<T extends Row>(t: T): X<T> => t;',
  'be a T': '<T extends Row>(x: X<T>): T => x;',
  'compare in a generic interface': `${HOLDER} take<Has<Wide> extends Has<Row> ? 1 : 0>(given());`,
  'hold in a generic interface': `${HOLDER} take<Has<Row>>(given<Has<Wide>>());`,
  'declare a value': 'export const f = async <T extends Row>(x: X<T>) => x;',
  'declare a member': 'export const f = <T extends Row>(x: X<T>) => x.name;',
  'read a concrete member': '(x: X<Wide>): number | null | undefined => x.age;',
};

const MISUSES: Named = {
  'read a member as another type': '<T extends Row>(x: X<T>): number | null | undefined => x.name;',
  'take a number': '<T extends Row>(): X<T> => 1;',
};

export const NESTED: Sheet = {
  name: 'nestings',
  rows: NESTINGS.map((type) => cellsOf(type, 'nested', USES, MISUSES, (use) => withType(use, type))),
  spellings: OURS,
  share: 0.15,
};
