import { expectTypeOf } from 'expect-type';
import { omitNullish, type OmitNullish } from 'nullwise';
import { test } from 'vitest';
import { Point, some, tag, type Author, type Book, type Outcome, type Sku } from '../fixtures.js';

test('a nullable key becomes optional, and an absent one goes', () => {
  expectTypeOf(omitNullish(some<Book>())).toEqualTypeOf<{
    id: number;
    title?: string;
    isbn?: string;
    readonly author?: Author;
  }>();
  expectTypeOf<OmitNullish<{ a: null; [tag]: Sku | undefined }>>().toEqualTypeOf<{ [tag]?: Sku }>();
  expectTypeOf<OmitNullish<Outcome>>().toEqualTypeOf<{ value: number } | { error: Error }>();
  expectTypeOf<OmitNullish<Point>>().toEqualTypeOf<{ x?: number }>();
});

test('an index signature gains no undefined', () => {
  expectTypeOf<OmitNullish<{ [key: `data-${string}`]: 1 | null; a: 2 | null }>>().toEqualTypeOf<{
    [key: `data-${string}`]: 1;
    a?: 2;
  }>();
});

test('edges', () => {
  expectTypeOf<OmitNullish<{ a: any; b: unknown; c: never }>>().toEqualTypeOf<{ a?: any; b?: {}; c: never }>();
  expectTypeOf<OmitNullish<any>>().toEqualTypeOf<any>();
  expectTypeOf<OmitNullish<unknown>>().toEqualTypeOf<unknown>();
  expectTypeOf<OmitNullish<never>>().toEqualTypeOf<never>();
  expectTypeOf<OmitNullish<void>>().toEqualTypeOf<void>();
});

test('takes only an object', () => {
  omitNullish({});
  // @ts-expect-error
  omitNullish(some<{} | null>());
});

test('a generic body reads what it knows', () => {
  <T extends Book>(book: T): number => omitNullish(book).id;
});
