import { expectTypeOf } from 'expect-type';
import { withDefaults, type Nullish, type WithDefaults } from 'nullwise';
import { test } from 'vitest';
import { some, type Author, type Book } from '../fixtures.js';

test('a default makes its member required and present', () => {
  expectTypeOf<WithDefaults<Book, { title: 'none'; isbn: '' }>>().toEqualTypeOf<{
    id: number;
    title: string;
    isbn: string;
    readonly author: Author | null;
  }>();
  expectTypeOf<WithDefaults<{ readonly a?: 1 }, { a: 1 }>>().toEqualTypeOf<{ readonly a: 1 }>();
  expectTypeOf<WithDefaults<{ a: 1 }, { a: 2; b: 3 }>>().toEqualTypeOf<{ a: 1; b: 3 }>();
  expectTypeOf<WithDefaults<{ a?: 1 } | { a: 2 | null }, { a: 3 }>>().toEqualTypeOf<{ a: 1 | 3 } | { a: 2 | 3 }>();
  expectTypeOf<WithDefaults<Record<string, 1 | null>, { a: 2 }>>().toEqualTypeOf<{
    [key: string]: 1 | 2 | null;
    a: 1 | 2;
  }>();
});

test('a default that may be absent proves nothing', () => {
  const options = some<{ port?: number | null }>();
  expectTypeOf(withDefaults(options, some<{ port?: number }>()).port).toEqualTypeOf<number | Nullish>();
  expectTypeOf(withDefaults(options, { port: some<number | undefined>() }).port).toEqualTypeOf<number | undefined>();
  expectTypeOf(withDefaults(options, { port: some<number | null>() }).port).toEqualTypeOf<number | null>();
  expectTypeOf(withDefaults(some<Record<string, 1 | null>>(), some<Record<string, 1>>())).toEqualTypeOf<{
    [key: string]: 1 | null;
  }>();
});

test('defaults take their types from the members', () => {
  const options = some<{ mode?: 'a' | 'b'; size?: [number, number]; onDone?: (code: number) => void; 0?: 1 }>();
  const settled = withDefaults(options, { mode: 'a', size: [1, 2], onDone: (code) => code.toFixed(), 0: 1 });
  expectTypeOf(settled).toEqualTypeOf<{
    mode: 'a' | 'b';
    size: [number, number];
    onDone: (code: number) => void;
    0: 1;
  }>();
});

test('refuses a wrong value and a misspelt key', () => {
  const options = some<{ mode?: 'a' | 'b'; port?: number }>();
  withDefaults(options, { mode: 'b', port: 1 });
  // @ts-expect-error
  withDefaults(options, { mode: 'c', port: 1 });
  // @ts-expect-error
  withDefaults(options, { mode: 'b', prot: 1 });
});

test('edges', () => {
  expectTypeOf<WithDefaults<unknown, { a: 1 }>>().toEqualTypeOf<unknown>();
  expectTypeOf<WithDefaults<never, { a: 1 }>>().toEqualTypeOf<never>();
  expectTypeOf<WithDefaults<{ a: unknown; b: any }, { a: 1; b: 1 }>>().toEqualTypeOf<{ a: {} | 1; b: any }>();
});

test('a generic body reads the member', () => {
  <T extends { port?: number }>(options: T): number => withDefaults(options, { port: 80 }).port;
});

test('if the options may be absent, only the members with a default are sure', () => {
  const settled = withDefaults(some<{ host: string; port?: number } | undefined>(), { port: 80 });
  expectTypeOf(settled.port).toEqualTypeOf<number>();
  expectTypeOf(settled.host).toEqualTypeOf<string | undefined>();
});
