/** A deliberate fault: `right`, which occurs once in `file` under `src`, becomes `wrong`. */
export interface Fault {
  name: string;
  file: string;
  right: string;
  wrong: string;
}

export const FAULTS: Fault[] = [
  {
    name: 'a guard that tests truthiness',
    file: 'guards/is-not-null.ts',
    right: 'return value != null',
    wrong: 'return !!value',
  },
  {
    name: 'a path that tests truthiness',
    file: 'paths/run/reader.ts',
    right: '  return value != null;\n',
    wrong: '  return !!value;\n',
  },
  {
    name: 'a key that tests truthiness',
    file: 'paths/run/reader.ts',
    right: '(value as Members)[key] != null',
    wrong: '!!(value as Members)[key]',
  },
  {
    name: 'any one of several paths is enough',
    file: 'paths/run/reader.ts',
    right: 'tests.every(',
    wrong: 'tests.some(',
  },
  {
    name: '`*` skips getters on the prototype',
    file: 'paths/run/elements-of.ts',
    right: 'membersOf(value).map',
    wrong: 'Reflect.ownKeys(value).map',
  },
  {
    name: 'a union key that narrows',
    file: 'paths/path.ts',
    right: 'export type Exact<P, Whole = P> =',
    wrong: 'export type Exact<P, Whole = never> =',
  },
  {
    name: 'a one-sided guard that narrows both branches',
    file: 'guards/guarded.ts',
    right: ': T & TestedMark<T>',
    wrong: ': T',
  },
  {
    name: 'a path that narrows nothing',
    file: 'paths/prove/walk.ts',
    right: 'T & Patch<T, P>',
    wrong: 'T',
  },
  {
    name: 'a converter that skips arrays',
    file: 'deep/containers.ts',
    right: 'visit(source[index])',
    wrong: 'source[index]',
  },
  {
    name: 'a converter that skips maps',
    file: 'deep/containers.ts',
    right: 'key, visit(item))',
    wrong: 'key, item)',
  },
  {
    name: 'a converter that drops symbol keys',
    file: 'deep/containers.ts',
    right: 'Object.getOwnPropertySymbols(source)',
    wrong: '[]',
  },
  {
    name: '`omitNullish` keeps `null`',
    file: 'copies/omit-nullish.ts',
    right: 'member != null',
    wrong: 'member !== undefined',
  },
  {
    name: '`withDefaults` leaves `null`',
    file: 'copies/with-defaults.ts',
    right: 'key) == null',
    wrong: 'key) === undefined',
  },
  {
    name: 'a default that may be absent counts as present',
    file: 'copies/with-defaults.ts',
    right: 'NullishOf<Given[K]>',
    wrong: 'NullishOf<never>',
  },
  {
    name: 'a builder that claims unset members',
    file: 'init/builder.ts',
    right: '[Exclude<RequiredKeys<T>, Given>, Plain]',
    wrong: '[never, Plain]',
  },
  {
    name: 'a filter that keeps `undefined`',
    file: 'collections/map-not-null.ts',
    right: '(result != null) picked',
    wrong: '(result !== null) picked',
  },
  {
    name: '`omitNullishDeep` keeps `null`',
    file: 'deep/omit-nullish-deep.ts',
    right: 'member != null',
    wrong: 'member !== undefined',
  },
  {
    name: 'two members count as exactly one',
    file: 'correlated/has-exactly-one-not-null.ts',
    right: '.present === 1',
    wrong: '.present >= 1',
  },
  {
    name: '`coalesce` stops at `null`',
    file: 'core/coalesce.ts',
    right: 'operands.find((operand) => operand != null) ?? operands.at(-1)',
    wrong: 'operands.find((operand) => operand !== undefined)',
  },
];
