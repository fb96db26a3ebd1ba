// The columns of the sheet of shapes. In each, `x` is the value on trial and `X<T>` its type, and `t` is a plain `T`.

/** What `T` is: the function that stands around a use, up to the use itself. */
export const SETTINGS: Record<string, string> = {
  generic: '<T extends Row>() => {',
  'generic union': '<T extends Tagged>() => {',
  'generic member': '<V>() => { type T = Held<V>;',
  interface: '() => { type T = Row;',
  union: '() => { type T = Tagged;',
  class: '() => { type T = Entity;',
};

/** What ordinary code does with a value. */
export const USES: Record<string, string> = {
  'read a member': 'take<string | null | undefined>(x.name);',
  'read an untouched member': 'take<string>(x.name);',
  'read a changed member': 'take<string>(x.mail);',
  'read a nested member': 'take<string | null | undefined>(x.home?.zip);',
  'read by a key of T': 'take(x[given<keyof T>()]);',
  'write a member back': 'x.name = given<typeof x>().name!;',
  'index the type': "take<X<T>['name']>(given());",
  'name a key': "take<keyof X<T>>('name');",
  'pick a key': "take<Pick<X<T>, 'name'>>(given());",
  'read the rest': 'const { id, ...rest } = x; take(rest.name);',
  'read a spread': 'take({ ...x, more: 1 }.name);',
  'spread over a T': 'take<T>({ ...t, ...x });',
  'spread into its own type': 'take<X<T>>({ ...x });',
  'list the values': 'Object.values(x);',
  'test with in': "if ('nick' in x) take(x.nick);",
  'narrow by a tag': "if (x.kind === 'a') take(x.a);",
  'map an array of it': '[x].map((each) => each.name);',
  'take a T': 'take<X<T>>(t);',
  'take a Partial<T>': 'take<X<T>>(given<Partial<T>>());',
  'take a spread T': "take<X<T>>({ ...t, mail: '', nick: '' });",
  'be a T': 'take<T>(x);',
  'be a Row': 'take<Row>(x);',
  'be a Partial<Row>': 'take<Partial<Row>>(x);',
  'be a NonNullableAt': "take<N.NonNullableAt<T, 'mail'>>(x);",
  'be a NonNullableProps': "take<N.NonNullableProps<T, 'mail'>>(x);",
  'be an OptionalDeep': 'take<N.OptionalDeep<T>>(x);',
};

/** The value as an argument of our own functions and types. */
export const CALLS: Record<string, string> = {
  hasNotNull: "if (N.hasNotNull(x, 'nick')) take<string>(x.nick); else take(x.name);",
  'hasNotNull of two keys': "if (N.hasNotNull(x, 'nick', 'phone')) take<string>(x.phone);",
  'hasNotNull of a path': "if (N.hasNotNull(x, 'home.zip')) take<string>(x.home.zip);",
  ensureHasNotNull: "take<string>(N.ensureHasNotNull(x, 'nick').nick);",
  whereNotNull: "N.whereNotNull([x], 'nick').map((each) => take<string>(each.nick));",
  notNullAt: "[x].filter(N.notNullAt('nick')).map((each) => take<string>(each.nick));",
  hasAtLeastOneNotNull: "if (N.hasAtLeastOneNotNull(x, 'nick', 'phone')) take(x.name);",
  withDefaults: "take<string>(N.withDefaults(x, { nick: '' }).nick);",
  assignNotNull: "N.assignNotNull(x, { nick: '' });",
  omitNullish: 'take(N.omitNullish(x).name);',
  nullToUndefined: 'take(N.nullToUndefined(x).name);',
  'inside NonNullableProps': "take<string>(given<N.NonNullableProps<X<T>, 'nick'>>().nick);",
  'inside OptionalProps': "take(given<N.OptionalProps<X<T>, 'name'>>().name);",
};

/** What must stay refused wherever it was. */
export const MISUSES: Record<string, string> = {
  'take a number': 'take<X<T>>(1);',
  'take a wrong member': "take<X<T>>(given<Omit<T, 'name'> & { name: number }>());",
  'write a wrong member': 'x.name = 1;',
  'read a misspelt member': 'take(x.nmae);',
  'read a member as another type': 'take<number | null | undefined>(x.name);',
  'read an unproved member as present': 'take<string>(x.phone);',
};

/** Calls that must stay refused wherever they were. */
export const WRONG_CALLS: Record<string, string> = {
  'guard a misspelt key': "N.hasNotNull(x, 'nik');",
  'guard one key and read another': "if (N.hasNotNull(x, 'nick')) take<string>(x.phone);",
  'guard one of two keys': "if (N.hasNotNull(x, given<'nick' | 'phone'>())) take<string>(x.phone);",
};

const signature = (parameters: string): string => `declare function f<U extends Row>(${parameters}): U;`;
const LITERAL = "{ id: '', name: '', mail: '', phone: null, nick: '', home: { zip: '' }, tags: [], ok: true, age: 1 }";

/** Whole programs that give a type other arguments. A function's result has no type to give them to. */
export const TYPE_USES: Record<string, string> = {
  'infer from a literal': `${signature('x: X<U>')} f(${LITERAL}).age;`,
  'infer from a value': `${signature('x: X<U>')} f(given<Wide & { mail: ''; phone: null; nick: '' }>()).age;`,
  'infer from the same type': `${signature('x: X<U>')} f(given<X<Wide>>()).age;`,
  'infer from an array': `${signature('x: X<U>[]')} f(N.whereNotNull(given<Wide[]>(), 'mail', 'nick')).age;`,
  'infer from a T beside it': `${signature('base: U, x: X<U>')} take<Wide>(f(given<Wide>(), given<X<Wide>>()));`,
  'infer beside a part': `${signature('base: U, x: X<U>')} take<Wide>(f(given<Wide>(), { age: 1 }));`,
  'infer in a generic body': `${signature('x: X<U>')} <T extends Row>(x: X<T>): T => f(x);`,
  'be the same of the constraint': '<T extends Row>(x: X<T>): X<Row> => x;',
  'be the same of a constraint with a union': '<T extends Styled>(x: X<T>): X<Styled> => x;',
  'be the same of a generic base': '<B extends Row, T extends B>(x: X<T>): X<B> => x;',
  'hold in a generic interface': 'interface Has<U extends Row> { x: X<U> } take<Has<Row>>(given<Has<Wide>>());',
  'hold in a generic class': 'declare class Has<U extends Row> { set(x: X<U>): void } take<Has<Row>>(new Has<Wide>());',
  'be extended by an interface': 'interface More extends X<Row> { more: 1 } take(given<More>().name);',
  'take nothing': '<T extends Row>(): X<T> => ({});',
  'take any T': '<T>(t: T): X<T> => t;',
  'be any T': '<T>(x: X<T>): T => x;',
  'be spread for any object': '<T extends object>(x: X<T>) => ({ ...x });',
  'be that of this': 'interface Me extends Row {} class Me { read(x: X<this>) { return x.name; } }',
  'declare a value': 'export const f = async <T extends Row>(x: X<T>) => x;',
  'declare a value of an alias':
    'export type Own<U extends Row> = X<U>; export const f = async <T extends Row>(x: Own<T>) => x;',
  'declare a member': 'export const f = <T extends Row>(x: X<T>) => x.mail;',
  'declare a spread': 'export const f = <T extends Row>(x: X<T>) => ({ ...x, more: 1 });',
  'declare a concrete value': 'export const x = given<X<Wide>>();',
};

/** Whole programs that must stay refused wherever they were. */
export const TYPE_MISUSES: Record<string, string> = {
  'be the same of a stranger': '<T extends Row, Other extends Row>(x: X<T>): X<Other> => x;',
  'hold a base for its subtype': 'interface Has<U extends Row> { x: X<U> } take<Has<Wide>>(given<Has<Row>>());',
};
