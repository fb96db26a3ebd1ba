// A function of one value is a callback, whatever its caller hands it after that value.
import { expectTypeOf } from 'expect-type';
import * as N from 'nullwise';
import * as M from 'nullwise/maybe';
import { test } from 'vitest';
import { some } from '../fixtures.js';

type Row = { a: 1 | null; b: 2 | undefined };
type Context = { path: string[]; report(message: string): void };

declare function call<Value, Extra, Result>(
  value: Value,
  extra: Extra,
  callback: (value: Value, extra: Extra) => Result,
): Result;

const row = some<Row>();
const text = some<string | null>();

test('nullToUndefined', <Extra>() => {
  type Converted = { a: 1 | undefined; b: 2 | undefined };
  expectTypeOf(call(row, some<string>(), N.nullToUndefined)).toEqualTypeOf<Converted>();
  expectTypeOf(call(row, some<symbol>(), N.nullToUndefined)).toEqualTypeOf<Converted>();
  expectTypeOf(call(row, some<number>(), N.nullToUndefined)).toEqualTypeOf<Converted>();
  expectTypeOf(call(row, some<Context>(), N.nullToUndefined)).toEqualTypeOf<Converted>();
  expectTypeOf(call(row, some<unknown>(), N.nullToUndefined)).toEqualTypeOf<Converted>();
  expectTypeOf(call(row, some<Extra>(), N.nullToUndefined)).toEqualTypeOf<Converted>();
});

test('undefinedToNull', <Extra>() => {
  type Converted = { a: 1 | null; b: 2 | null };
  expectTypeOf(call(row, some<string>(), N.undefinedToNull)).toEqualTypeOf<Converted>();
  expectTypeOf(call(row, some<symbol>(), N.undefinedToNull)).toEqualTypeOf<Converted>();
  expectTypeOf(call(row, some<number>(), N.undefinedToNull)).toEqualTypeOf<Converted>();
  expectTypeOf(call(row, some<Context>(), N.undefinedToNull)).toEqualTypeOf<Converted>();
  expectTypeOf(call(row, some<unknown>(), N.undefinedToNull)).toEqualTypeOf<Converted>();
  expectTypeOf(call(row, some<Extra>(), N.undefinedToNull)).toEqualTypeOf<Converted>();
});

test('omitNullishDeep', <Extra>() => {
  type Converted = N.OmitNullishDeep<Row>;
  expectTypeOf(call(row, some<string>(), N.omitNullishDeep)).toEqualTypeOf<Converted>();
  expectTypeOf(call(row, some<symbol>(), N.omitNullishDeep)).toEqualTypeOf<Converted>();
  expectTypeOf(call(row, some<number>(), N.omitNullishDeep)).toEqualTypeOf<Converted>();
  expectTypeOf(call(row, some<Context>(), N.omitNullishDeep)).toEqualTypeOf<Converted>();
  expectTypeOf(call(row, some<unknown>(), N.omitNullishDeep)).toEqualTypeOf<Converted>();
  expectTypeOf(call(row, some<Extra>(), N.omitNullishDeep)).toEqualTypeOf<Converted>();
});

test('omitUndefinedDeep', <Extra>() => {
  type Converted = N.OmitNullishDeep<Row, undefined>;
  expectTypeOf(call(row, some<string>(), N.omitUndefinedDeep)).toEqualTypeOf<Converted>();
  expectTypeOf(call(row, some<symbol>(), N.omitUndefinedDeep)).toEqualTypeOf<Converted>();
  expectTypeOf(call(row, some<number>(), N.omitUndefinedDeep)).toEqualTypeOf<Converted>();
  expectTypeOf(call(row, some<Context>(), N.omitUndefinedDeep)).toEqualTypeOf<Converted>();
  expectTypeOf(call(row, some<unknown>(), N.omitUndefinedDeep)).toEqualTypeOf<Converted>();
  expectTypeOf(call(row, some<Extra>(), N.omitUndefinedDeep)).toEqualTypeOf<Converted>();
});

test('a function that declares no second parameter', <Extra>() => {
  const extra = some<string | symbol | Context | Extra>();
  expectTypeOf(call(row, extra, N.omitNullish)).toEqualTypeOf<N.OmitNullish<Row>>();
  expectTypeOf(call(row, extra, N.omitUndefined)).toEqualTypeOf<N.OmitNullish<Row, undefined>>();
  expectTypeOf(call(row, extra, N.allNotNull)).toEqualTypeOf<boolean>();
  expectTypeOf(call(text, extra, N.isNotNull)).toEqualTypeOf<boolean>();
  expectTypeOf(call(text, extra, N.isNullish)).toEqualTypeOf<boolean>();
  expectTypeOf(call(text, extra, N.isDefined)).toEqualTypeOf<boolean>();
  expectTypeOf(call(text, extra, N.isNullOrEmpty)).toEqualTypeOf<boolean>();
  expectTypeOf(call(text, extra, N.isNullOrWhiteSpace)).toEqualTypeOf<boolean>();
  expectTypeOf(call(text, extra, N.isNotNullOrEmpty)).toEqualTypeOf<boolean>();
  expectTypeOf(call(text, extra, N.isNotNullOrWhiteSpace)).toEqualTypeOf<boolean>();
  expectTypeOf(call(row, extra, N.notNullAt('a'))).toEqualTypeOf<boolean>();
  expectTypeOf(
    call(
      text,
      extra,
      N.notNullWhen(true, (each: string) => !each),
    ),
  ).toEqualTypeOf<boolean>();
  expectTypeOf(
    call(
      text,
      extra,
      N.notNullIfNotNull((each: string) => each.length),
    ),
  ).toEqualTypeOf<number | null>();
  expectTypeOf(call(some<Row>(), extra, N.nullable)).toEqualTypeOf<N.Nullable<Row>>();
  expectTypeOf(call(row, extra, N.nonNullable)).toEqualTypeOf<Row>();
  expectTypeOf(call(text, extra, M.toArray)).toEqualTypeOf<string[]>();
  expectTypeOf(call([row], extra, M.single)).toEqualTypeOf<Row | undefined>();
  expectTypeOf(call(row, extra, M.all)).toEqualTypeOf<N.Proved<Row, ['*']> | undefined>();
  expectTypeOf(call(text, extra, M.maybe).value).toEqualTypeOf<string | null>();
  expectTypeOf(call(text, extra, M.maybeAsync)).resolves.toEqualTypeOf<string | null>();
});

test('assertInitialized', <Extra>() => {
  expectTypeOf(call(row, some<string>(), N.assertInitialized)).toBeVoid();
  expectTypeOf(call(row, some<symbol>(), N.assertInitialized)).toBeVoid();
  expectTypeOf(call(row, some<number>(), N.assertInitialized)).toBeVoid();
  expectTypeOf(call(row, some<Context>(), N.assertInitialized)).toBeVoid();
  expectTypeOf(call(row, some<unknown>(), N.assertInitialized)).toBeVoid();
  expectTypeOf(call(row, some<Extra>(), N.assertInitialized)).toBeVoid();
});
