import { expectTypeOf } from 'expect-type';
import type { AtLeastOneNotNull } from 'nullwise';
import { test } from 'vitest';
import { some, type Cached } from '../fixtures.js';

test('one case for each key', () => {
  expectTypeOf<AtLeastOneNotNull<{ readonly a: 1 | null; b: 2 | undefined; c?: 3 }, 'a' | 'b'>>().toEqualTypeOf<
    { readonly a: 1; b: 2 | undefined; c?: 3 } | { readonly a: 1 | null; b: 2; c?: 3 }
  >();
  expectTypeOf<AtLeastOneNotNull<Cached>>().toExtend<Cached & { hits: number }>();
  expectTypeOf<AtLeastOneNotNull<never>>().toEqualTypeOf<never>();
});

test('with one member absent, the other is present', () => {
  const pair = some<AtLeastOneNotNull<{ a: 1 | null; b: 2 | null }>>();
  if (pair.a === null) expectTypeOf(pair.b).toEqualTypeOf<2>();
  else expectTypeOf(pair.b).toEqualTypeOf<2 | null>();
});

test('the same holds for members that are no literals, and for optional ones', () => {
  const pair = some<AtLeastOneNotNull<{ a: string | null; b?: Date }>>();
  if (pair.a === null) expectTypeOf(pair.b).toEqualTypeOf<Date>();
  else expectTypeOf(pair.b).toEqualTypeOf<Date | undefined>();
  const three = some<AtLeastOneNotNull<{ a?: string; b?: string; c?: string }>>();
  if (three.a === undefined && three.b === undefined) expectTypeOf(three.c).toEqualTypeOf<string>();
  else expectTypeOf(three.c).toEqualTypeOf<string | undefined>();
});

test('a value whose members may all be missing is refused', () => {
  type Contact = { mail?: string; phone?: string | null };
  const send = some<(contact: AtLeastOneNotNull<Contact>) => void>();
  send(some<Contact & { mail: string }>());
  // @ts-expect-error
  send(some<Contact>());
  // @ts-expect-error
  send(some<{ mail?: string; phone: null }>());
});
