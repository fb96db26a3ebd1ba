// The names that have a use of their own, each in that use. `t` is a `T`, and `n` is a `T` or `null`.
import { cellsOf, type Sheet } from '../sheet.js';
import { SETTINGS } from './shape-uses.js';

/** For each subject, a use and a misuse that differs little from it. */
const PROGRAMS: Record<string, [use: string, misuse: string]> = {
  'NotNullWhen true': [
    'const f: N.NotNullWhen<true, T> = N.notNullWhen(true, (row: T) => row.ok); if (f(n)) take<T>(n);',
    'if (!given<N.NotNullWhen<true, T>>()(n)) take<null>(n);',
  ],
  'NotNullWhen false': [
    'if (!given<N.NotNullWhen<false, T, [1]>>()(n, 1)) take<T>(n);',
    'if (given<N.NotNullWhen<false, T, [1]>>()(n, 1)) take<null>(n);',
  ],
  MaybeNullWhen: [
    'const [found, x]: N.MaybeNullWhen<false, T> = N.tryGet(new Map([[1, t]]), 1); if (found) take<T>(x);',
    'const [found, x] = given<N.MaybeNullWhen<false, T>>(); if (!found) take<T>(x);',
  ],
  PathGuard: [
    "const f: N.PathGuard<readonly ['mail']> = N.notNullAt('mail'); take<string>([t].filter(f)[0].mail);",
    "take<string>([t].filter(given<N.PathGuard<readonly ['mail']>>())[0].phone);",
  ],
  Path: ["N.hasNotNull(t, given<N.Path>()); take<N.Path>(['home', 0]);", 'take<N.Path>(t);'],
  'a generic key': [
    '<K extends keyof T>(key: K): N.Proved<T, [K]>[] => N.whereNotNull([t], key);',
    "<K extends keyof T>(key: K): N.Proved<T, ['mail']>[] => N.whereNotNull([t], key);",
  ],
  'a generic key in steps': [
    '<K extends keyof T>(key: K): N.Proved<T, [[K]]>[] => N.whereNotNull([t], [key]);',
    "N.whereNotNull([t], ['mial']);",
  ],
  NullError: [
    "const e: unknown = new N.NullError('a', ['b']); if (e instanceof N.NullError) take<readonly string[]>(e.paths);",
    "new N.NullError().paths.push('a');",
  ],
  DeepOptions: [
    'const options: N.DeepOptions<typeof Entity> = { classes: [Entity] }; N.nullToUndefined(t, options);',
    'take<N.DeepOptions>({ classes: [t] });',
  ],
  AllowNull: [
    'const x: N.AllowNull<T> = N.allowNull(t); x.value = null; take<T>(given<typeof x>().value);',
    'given<N.AllowNull<T>>().value = 1;',
  ],
  DisallowNull: [
    'const x: N.DisallowNull<T> = N.disallowNull<T>(); x.value = t;',
    'given<N.DisallowNull<T>>().value = n;',
  ],
  Late: ["const x: N.Late<T> = N.late<T>('x'); x.value = t;", 'given<N.Late<T>>().isInitialized = true;'],
  Builder: [
    "const x: N.Builder<{ row: T }> = N.builder(); take<T>(x.set('row', t).build().row);",
    'given<N.Builder<{ row: T }>>().build();',
  ],
  lateinit: [
    'class Own { @N.lateinit accessor row!: T; } take<T>(new Own().row);',
    'class Own { @N.lateinit row!: T; }',
  ],
  isInitialized: ["take<boolean>(N.isInitialized(t, 'mail'));", "N.isInitialized(t, 'mial');"],
  Maybe: [
    'const x: M.Maybe<T | null> = M.maybe(n); take<string | null>(x.map((row) => row.id).value);',
    'take<T>(M.maybe(n).value);',
  ],
  MaybeAsync: [
    'const x: M.MaybeAsync<T | null> = M.maybeAsync(n); async () => take<string | null>(await x.map((row) => row.id));',
    'async () => take<T>(await M.maybeAsync(n));',
  ],
  map: ['take<string | null>(M.map(n, (row) => row.id));', 'M.map(n, (row) => row.mail);'],
  bind: ['take<string | null>(M.bind(n, (row) => row.mail));', 'take<string>(M.bind(t, (row) => row.mail));'],
  filter: ['take<T | null | undefined>(M.filter(n, (row) => row.ok));', 'take<T>(M.filter(t, (row) => row.ok));'],
  tap: ['take<T | null>(M.tap(n, (row) => row.id));', 'take<T>(M.tap(n, (row) => row.id));'],
  orElse: ['take<T>(M.orElse(n, () => t));', 'take<T>(M.orElse(n, () => n));'],
  match: [
    'const cases: M.Cases<T | null, 1, 2> = { notNull: () => 1, isNull: () => 2 }; take<1 | 2>(M.match(given<T | null>(), cases));',
    'M.match(n, { notNull: () => 1 });',
  ],
  DateOptions: [
    "const options: P.DateOptions = { format: 'yyyy', locale: 'de' }; take<P.DateTimeOffset | undefined>(P.tryParseDateTimeOffset(t.mail, options));",
    'take<P.DateOptions>({ format: 1 });',
  ],
  DurationOptions: [
    "P.tryParseDuration(t.mail, given<P.DurationOptions>()); take<P.DurationOptions>({ format: 'hh' });",
    'take<P.DurationOptions>({ format: 1 });',
  ],
  IntegerOptions: [
    "P.tryParseInt(t.mail, given<P.IntegerOptions>()); take<P.IntegerOptions>({ kind: 'int8', radix: 16 });",
    "take<P.IntegerOptions>({ kind: 'int7' });",
  ],
  NumberOptions: [
    "P.tryParseNumber(t.mail, given<P.NumberOptions>()); take<P.NumberOptions>({ kind: 'float32', locale: 'de' });",
    "take<P.NumberOptions>({ kind: 'int8' });",
  ],
  DecimalOptions: [
    "P.tryParseDecimal(t.mail, given<P.DecimalOptions>()); take<P.DecimalOptions>({ locale: 'de' });",
    'take<P.DecimalOptions>({ locale: 1 });',
  ],
  UuidOptions: ['P.tryParseUuid(t.mail, given<P.UuidOptions>());', 'take<P.UuidOptions>({ format: 1 });'],
};

export const CONTRACTS: Sheet = {
  name: 'contracts',
  rows: Object.entries(PROGRAMS).map(([subject, [use, misuse]]) =>
    Object.entries(SETTINGS).flatMap(([setting, start]) => {
      const write = (body: string): string => `${start} const t = given<T>(), n = given<T | null>(); ${body} };`;
      return cellsOf(subject, setting, { use }, { misuse }, write);
    }),
  ),
  spellings: Object.values(PROGRAMS).map(([use]) => use),
};
