// Each function as users hold it: called with one argument, as a callback, and under `typeof`.
import { cellsOf, type Named, type Sheet } from '../sheet.js';

const inModule = (module: string, names: string): string[] => names.split(/\s+/).map((name) => `${module}.${name}`);

const FUNCTIONS = [
  ...inModule('N', 'coalesce omitNullish omitUndefined withDefaults'),
  ...inModule('N', 'nullToUndefined undefinedToNull omitNullishDeep omitUndefinedDeep'),
  ...inModule('N', 'isNotNull isNullish isDefined hasNotNull allNotNull assertNotNull ensureNotNull ensureHasNotNull'),
  ...inModule('N', 'assertDefined ensureDefined'),
  ...inModule('N', 'isNullOrEmpty isNullOrWhiteSpace isNotNullOrEmpty isNotNullOrWhiteSpace'),
  ...inModule('N', 'allowNull disallowNull nullable nonNullable'),
  ...inModule('N', 'whereNotNull mapNotNull partitionNotNull firstOrDefault assertInitialized'),
  ...inModule('M', 'all single toArray maybe maybeAsync'),
  ...inModule('P', 'tryParseBoolean tryParseChar tryParseUuid tryParseInt tryParseBigInt tryParseNumber'),
  ...inModule('P', 'tryParseDecimal tryParseDate tryParseDateTimeOffset tryParseDuration'),
];

const SETTINGS: Named = {
  generic: '<T extends Row>() => {',
  'any object': '<T extends object>() => {',
  'generic text': '<T extends string>() => {',
  interface: '() => { type T = Row;',
  literal: '() => { type T = { name: string; mail: string | null };',
  union: '() => { type T = Tagged;',
  class: '() => { type T = Entity;',
  'nullable text': '() => { type T = string | null;',
  array: '() => { type T = (Row | null)[];',
  any: '() => { type T = any;',
};

/** In each, `F` is the function. */
const USES: Named = {
  call: 'F(t);',
  'read its result': 'take<string>(F(t).name);',
  'spread its result': 'take<string>({ ...F(t) }.name);',
  'name a key of its result': "const x = F(t); take<keyof typeof x>('name');",
  'list the values of its result': 'Object.values(F(t));',
  'give a T': 'take<T>(F(t));',
  'give a Partial<Row>': 'take<Partial<Row>>(F(t));',
  'give an OmitNullish<T>': 'take<N.OmitNullish<T>>(F(t));',
  'give an OmitNullish<T, undefined>': 'take<N.OmitNullish<T, undefined>>(F(t));',
  'take a spread': 'take<number>(F({ ...t, more: 1 }).more);',
  'take a Partial<T>': 'F(given<Partial<T>>());',
  'take a nullable': 'F(given<T | null | undefined>());',
  'take a type argument': 'F<T>(t);',
  map: '[t].map(F);',
  'map and read': '[t].map(F).map((each) => take<string>(each.name));',
  filter: 'take<(T & {})[]>(given<(T | null)[]>().filter(F));',
  then: 'Promise.resolve(t).then(F);',
  'be a callback of one argument': 'take<(value: T) => unknown>(F);',
  'name its parameter': 'take<T>(given<Parameters<typeof F<T>>[0]>());',
  'give its parameter': 'take<Parameters<typeof F<T>>[0]>(t);',
  'name its result': 'take<ReturnType<typeof F<T>>>(F(t));',
};

const MISUSES: Named = {
  'read a misspelt member': 'take(F(t).nmae);',
  'read a member as another type': 'take<number>(F(t).name);',
};

const PROGRAMS: Named = {
  'wrap under typeof': 'const f: typeof F = (value) => F(value);',
  'wrap by hand under typeof': 'const f: typeof F = <T extends object>(value: T) => F(value);',
  'stand in under typeof': 'const f: typeof F = (value) => { take(value); throw 0; };',
  'read the parameter of a stand-in': 'const f: typeof F = (value) => { Object.keys(value); throw 0; };',
  'be a generic callback': 'take<<T extends object>(value: T) => unknown>(F);',
  'be a copy': 'take<<T extends object>(value: T) => N.OmitNullish<T>>(F);',
  'pass its own parameters': '(...all: Parameters<typeof F>) => F(...all);',
  'give an object from its result type': 'take<object>(given<ReturnType<typeof F>>());',
  'take an object for its parameter type': 'take<Parameters<typeof F>[0]>({});',
  'go through a pipe':
    'declare function pipe<A, B>(a: A, f: (a: A) => B): B; take<string>(pipe(given<Row>(), F).name);',
  'widen a literal': "const x = F({ mode: 'a', list: [1, 2] }); x.mode = 'b'; x.list.push(3);",
  'keep a literal for its destination': "take<{ mode?: 'a'; at?: [1, 2] } | undefined>(F({ mode: 'a', at: [1, 2] }));",
  'type a callback for its destination': 'take<{ run?: (n: number) => void }>(F({ run: (n) => void n.toFixed() }));',
  'declare it': 'export const f = F;',
  'declare it memoised':
    'declare function memo<A extends unknown[], R>(run: (...all: A) => R): (...all: A) => R; export const f = memo(F);',
  'declare a wrapper': 'export const f = <T extends object>(value: T) => F(value);',
};

const WRONG_PROGRAMS: Named = {
  'take nothing': 'F();',
  'take a number': 'F(1);',
  'take undefined': 'F(given<Row | undefined>());',
};

export const FUNCTIONS_HELD: Sheet = {
  name: 'functions',
  rows: FUNCTIONS.map((name) => {
    const spell = (use: string): string => use.replace(/\bF\b/g, name);
    return [
      ...Object.entries(SETTINGS).flatMap(([setting, start]) =>
        cellsOf(name, setting, USES, MISUSES, (use) => `${start} const t = given<T>(); ${spell(use)} };`),
      ),
      ...cellsOf(name, 'function', PROGRAMS, WRONG_PROGRAMS, spell),
    ];
  }),
  spellings: FUNCTIONS,
};
