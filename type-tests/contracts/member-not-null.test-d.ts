import { expectTypeOf } from 'expect-type';
import type { MemberNotNull } from 'nullwise';
import { test } from 'vitest';
import { some, Vault, type Book } from '../fixtures.js';

test('keeps the type, and proves the members', () => {
  expectTypeOf<MemberNotNull<Vault, 'label'>>().toEqualTypeOf<Vault & { readonly label: {} }>();
  expectTypeOf<MemberNotNull<Book, 'isbn' | 'author'>>().toEqualTypeOf<
    Book & { readonly isbn: {}; readonly author: {} }
  >();
  expectTypeOf<MemberNotNull<{ a?: 1 | null }, 'a', null>['a']>().toEqualTypeOf<1 | undefined>();
  expectTypeOf<MemberNotNull<{ a?: 1 | null }, 'a', undefined>['a']>().toEqualTypeOf<1 | null>();
  expectTypeOf<MemberNotNull<{ a: unknown }, 'a'>['a']>().toEqualTypeOf<{}>();
  expectTypeOf<MemberNotNull<{ a: string | Date | null }, 'a'>['a']>().toEqualTypeOf<string | Date>();
  expectTypeOf<MemberNotNull<Record<string, 1 | null>, 'a'>['a']>().toEqualTypeOf<1>();
  expectTypeOf<MemberNotNull<never, never>>().toEqualTypeOf<never>();
  // @ts-expect-error
  type Refused = MemberNotNull<Vault, 'lable'>;
});

test('as a condition on this', () => {
  class Link {
    socket?: Date;
    data: any;
    isOpen(): this is MemberNotNull<this, 'socket'> {
      return this.socket !== undefined;
    }
    hasData(): this is MemberNotNull<this, 'data'> {
      return this.data != null;
    }
  }
  const link = some<Link>();
  if (link.isOpen()) expectTypeOf(link.socket).toEqualTypeOf<Date>();
  else expectTypeOf(link).toEqualTypeOf<Link>();
  const other = some<Link>();
  if (other.hasData()) expectTypeOf(other.data).toEqualTypeOf<any>();
  else expectTypeOf(other).toEqualTypeOf<Link>();
});

test('a generic body', () => {
  <T, K extends keyof T>(value: MemberNotNull<T, K>, key: K): [T, {}] => [value, value[key]];
});

test('keeps readonly, and only where it was', () => {
  const book = some<MemberNotNull<Book, 'title' | 'author'>>();
  book.title = '';
  // @ts-expect-error
  book.author = some<typeof book.author>();
});
