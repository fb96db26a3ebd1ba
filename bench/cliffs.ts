// Work that is small for the user, and that a slip in a type can make huge for the compiler.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { instantiationsOf, type Setting } from './instantiations.js';
import { compileProject } from './project.js';
import { times } from './times.js';

export interface Cliff {
  work: string;
  /** The most instantiations allowed, on either compiler. */
  limit: number;
  /** The instantiations on TypeScript 6.0 and on 7.1. */
  counts: [number, number];
}

const form = (size: number, member: string): string =>
  `interface Form { ${times(size, (index) => `field${index}${member}`, '; ')} }`;
const fields = (count: number, first = 0): string => times(count, (index) => `'field${first + index}'`, ', ');

const ROW =
  'interface Row { id: string; mail: string | null; phone: string | null; nick?: string; home: { zip: string | null } }';

const generic = (body: string): string => `${ROW} <T extends Row>(rows: T[]) => ${body};`;

// To compare two uses of a generic interface, the compiler works out its variance through the type that it holds.
const HELD = [
  'NonNullableProps<U>',
  'NullableProps<U>',
  'OptionalProps<U>',
  'OptionalToNullable<U>',
  'OmitNullish<U>',
  'ExclusiveUnion<U>',
  'NonNullableDeep<U>',
  'NullableDeep<U>',
  'OptionalDeep<U>',
  'AllOptionalDeep<U>',
  'NullToUndefined<U>',
  'UndefinedToNull<U>',
  'OmitNullishDeep<U>',
  'InitRequired<U>',
  'InitOnly<U>',
  'InitRequiredForNotNull<U>',
  "ExactlyOneNotNull<U, 'mail' | 'phone'>",
  "AtMostOneNotNull<U, 'mail' | 'phone'>",
  "AllOrNoneNotNull<U, 'mail' | 'phone'>",
  "AtLeastOneNotNull<U, 'mail' | 'phone'>",
  "AtLeastOneOf<U, 'mail' | 'phone'>",
  "NonNullableAt<U, 'home.zip'>",
  "MemberNotNull<U, 'mail'>",
  "WithDefaults<U, { mail: '' }>",
  "OptionalAt<U, 'home.zip'>",
  "RequiredAt<U, 'home.zip'>",
  "InitRequired<DeepPartial<U>, 'id'>",
  "NonNullableProps<N.AllOptionalDeep<U>, 'id'>",
  "AtLeastOneOf<N.AllOptionalDeep<U>, 'mail' | 'phone'>",
  "InitRequiredForNotNull<N.ExactlyOneNotNull<U, 'mail' | 'phone'>>",
];

const holding = (type: string): string =>
  `${ROW} type DeepPartial<T> = { [K in keyof T]?: T[K] extends object ? DeepPartial<T[K]> : T[K] };
  interface Holder<U extends Row> { value: N.${type} }
  export const fits: Holder<Row & { age: 1 }> extends Holder<Row> ? 1 : 0 = null!;`;

const WORK: [work: string, limit: number, source: string, setting?: Setting][] = [
  ['The bare import, with `skipLibCheck` off', 35_000, 'export type Absent = N.Nullish;', { checksPackage: true }],
  [
    'A builder of 100 members',
    28_000,
    `${form(100, ': number')}
    (): Form => N.builder<Form>()${times(100, (index) => `.set('field${index}', ${index})`, '')}.build();`,
  ],
  [
    '64 keys in one guard',
    6_500,
    `${form(64, '?: number')} (form: Form): number => (N.hasNotNull(form, ${fields(64)}) ? form.field63 : 0);`,
  ],
  ['`AtLeastOneOf` 100 keys', 2_750, `${form(100, ': number')} (): N.AtLeastOneOf<Form> => ({ field99: 1 });`],
  [
    'Four correlated guards in a row',
    30_000,
    `${form(16, '?: number | null')}
    (form: Form) => ${times(4, (index) => `N.hasAtLeastOneNotNull(form, ${fields(3, index * 3)})`, ' && ')} && form.field0;`,
  ],
  [
    '`OptionalDeep` of 100 interfaces, beside the DOM',
    25_000,
    times(
      100,
      (index) => `interface Part${index} { size${index}: number; close(): void }
      (): N.OptionalDeep<Part${index}> => ({ size${index}: 1 });`,
      '\n',
    ),
    { dom: true },
  ],
  [
    'Generic bodies that read deep types of any `T`',
    2_000,
    ['NullToUndefined', 'UndefinedToNull', 'OmitNullishDeep', 'OptionalDeep', 'NullableDeep', 'NonNullableDeep']
      .map((name) => `<T>(data: N.${name}<T>): unknown[] => [data?.toString(), { ...data }, data ?? 0, data === 1];`)
      .join('\n'),
    { dom: true },
  ],
  ['A proof of two keys in a generic interface', 5_500, holding("Proved<U, ['mail', 'phone']>")],
  ['A generic filter, then `map`', 10_000, generic("N.whereNotNull(rows, 'nick').map((row) => row.nick)")],
  [
    'A generic filter by a path, then `map`',
    15_000,
    generic("rows.filter(N.notNullAt('home.zip')).map((row) => row.home.zip)"),
  ],
  [
    'A generic filter by a correlated guard, then `map`',
    30_000,
    generic("rows.filter((row) => N.hasAtLeastOneNotNull(row, 'mail', 'phone')).map((row) => row.id)"),
  ],
  [
    'Two keys of a generic `NonNullableProps`',
    5_000,
    generic("(row: N.NonNullableProps<T>) => N.hasNotNull(row, 'nick', 'phone') && row.phone"),
  ],
  [
    'Three generic guards in a row',
    25_000,
    generic(
      "(row: T) => N.hasNotNull(row, 'mail') && N.hasNotNull(row, 'nick') && N.hasNotNull(row, 'home.zip') && row.home",
    ),
  ],
];

function instantiationsOnNative(source: string, { dom, checksPackage }: Setting = {}): number {
  const options = { module: 'nodenext', lib: dom ? ['es2022', 'dom'] : ['es2022'], skipLibCheck: !checksPackage };
  const { count, errors } = compileProject('7.1', options, (folder) => writeFileSync(join(folder, 'index.ts'), source));
  if (errors.length > 0) throw new Error(errors[0]);
  return count;
}

/** For each reshaping type, the instantiations on 7.1 that it costs to compare two generic interfaces that hold it. */
export function holderCosts(): Record<string, number> {
  return Object.fromEntries(
    HELD.map((type) => [type, instantiationsOnNative(`import * as N from 'nullwise';\n${holding(type)}`)]),
  );
}

/** Measures each kind of work on both compilers. */
export function cliffs(): Cliff[] {
  return WORK.map(([work, limit, body, setting]) => {
    const source = `import * as N from 'nullwise';\n${body}`;
    return { work, limit, counts: [instantiationsOf(source, setting), instantiationsOnNative(source, setting)] };
  });
}
