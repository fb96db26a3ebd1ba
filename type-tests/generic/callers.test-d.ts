// What the caller of a generic function gets, when its `T` is narrower than the constraint.
import { expectTypeOf } from 'expect-type';
import * as N from 'nullwise';
import { test } from 'vitest';
import { some, type Book } from '../fixtures.js';

interface Novel extends Book {
  genre: { kind: 'crime'; sleuth: string } | { kind: 'saga'; years: number };
}

declare function takes<T>(...values: NoInfer<T>[]): void;

test('T is inferred through the types that narrow it', () => {
  const novel = some<Novel & { title: string; isbn: string }>();
  expectTypeOf(some<<T extends Book>(book: N.NonNullableProps<T, 'title'>) => T>()(novel)).toEqualTypeOf(novel);
  expectTypeOf(some<<T extends Book>(book: N.InitRequired<T, 'isbn'>) => T>()(novel)).toEqualTypeOf(novel);
  expectTypeOf(some<<T extends Book>(book: N.NonNullableAt<T, 'title'>) => T>()(novel).genre).toEqualTypeOf(
    novel.genre,
  );
  const patch = some<N.AtLeastOneOf<Novel, 'title' | 'isbn'>>();
  expectTypeOf(some<<T extends Book>(book: N.AtLeastOneOf<T, 'title' | 'isbn'>) => T>()(patch)).toEqualTypeOf<Novel>();
});

test('a type of a subtype is that type of its base, and not the reverse', <B extends Novel, S extends B>() => {
  takes<N.OptionalDeep<Novel>>(some<N.OptionalDeep<B>>());
  takes<N.NonNullableProps<B, 'title'>>(some<N.NonNullableProps<S, 'title'>>());
  // @ts-expect-error
  takes<N.NonNullableProps<S, 'title'>>(some<N.NonNullableProps<B, 'title'>>());
});

test('a default for a key that the caller lacks has its own type', () => {
  const serve = <T extends { host: string; port?: number }>(options: T) => N.withDefaults(options, { port: 80 });
  expectTypeOf(serve({ host: '' })).toEqualTypeOf<{ host: string; port: number }>();
});

test('a default that a generic spread gives another type is unknown', () => {
  const right = <T extends { port?: number }>(own: T, base: Partial<T>) => N.withDefaults(own, { ...base, port: 80 });
  const wrong = <T extends { port?: number }>(own: T, base: Partial<T>) => N.withDefaults(own, { ...base, port: '' });
  expectTypeOf(right<{ port?: number }>({}, {}).port).toEqualTypeOf<number>();
  expectTypeOf(wrong<{ port?: number }>({}, {}).port).toBeUnknown();
});

test('a deep omission is an OptionalDeep, and no Partial', <T extends object>(whole: T) => {
  type DeepPartial<V> = { [K in keyof V]?: DeepPartial<V[K]> };
  takes<N.OptionalDeep<T>>(N.omitNullishDeep(whole));
  takes<DeepPartial<T>>(N.omitNullishDeep(whole));
  // @ts-expect-error
  takes<Partial<T>>(N.omitNullishDeep(whole));
  // @ts-expect-error
  takes<Partial<T>>(N.omitUndefinedDeep(whole));
});

test('comparing two holders of a deep omission does not make all deep omissions alike', () => {
  interface Holder<T> {
    value: N.OmitNullishDeep<T>;
  }
  takes<Holder<Book>>(some<Holder<Novel>>());
  // @ts-expect-error
  takes<Holder<Novel>>(some<Holder<Book>>());
  // @ts-expect-error
  takes<N.OmitNullishDeep<Novel>>(some<N.OmitNullishDeep<Book>>());
});

test('a class can prove two keys of this', () => {
  interface Form {
    name: string | null;
    mail: string | null;
    isFilled(): this is N.NonNullableAt<this, 'name' | 'mail'>;
  }
  const form = some<Form>();
  if (form.isFilled()) expectTypeOf(form.mail).toEqualTypeOf<string>();
  else expectTypeOf(form.mail).toEqualTypeOf<string | null>();
});
