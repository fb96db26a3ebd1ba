// The correlated guards on a union, which is also what each guard leaves for the next.
import { expectTypeOf } from 'expect-type';
import { hasAllOrNoneNotNull, hasAtLeastOneNotNull, hasAtMostOneNotNull, hasExactlyOneNotNull } from 'nullwise';
import { test } from 'vitest';
import { some } from '../fixtures.js';

test('each member of a union is split, and failure proves nothing', () => {
  type Reply = { kind: 1; a: string | null; b: number | null } | { kind: 2; a: Date | null; b: number | null };
  const reply = some<Reply>();
  if (hasExactlyOneNotNull(reply, 'a', 'b')) {
    if (reply.b === null) expectTypeOf(reply.a).toEqualTypeOf<string | Date>();
    else expectTypeOf(reply.a).toEqualTypeOf<null>();
  } else expectTypeOf(reply).toEqualTypeOf<Reply>();
});

test('each guard keeps what those before it proved', () => {
  type Pairs = Record<'a' | 'b' | 'c' | 'd' | 'e' | 'f' | 'g' | 'h', string | null>;
  const row = some<Pairs>();
  if (!hasExactlyOneNotNull(row, 'a', 'b') || !hasAllOrNoneNotNull(row, 'c', 'd')) return;
  if (!hasAtMostOneNotNull(row, 'e', 'f') || !hasAtLeastOneNotNull(row, 'g', 'h')) return;
  if (row.g === null) expectTypeOf(row.h).toEqualTypeOf<string>();
  else expectTypeOf(row.h).toEqualTypeOf<string | null>();
  if (row.a === null) expectTypeOf(row.b).toEqualTypeOf<string>();
  else expectTypeOf(row.b).toEqualTypeOf<null>();
  if (row.c === null) expectTypeOf(row.d).toEqualTypeOf<null>();
  else expectTypeOf(row.d).toEqualTypeOf<string>();
  if (row.e === null) expectTypeOf(row.f).toEqualTypeOf<string | null>();
  else expectTypeOf(row.f).toEqualTypeOf<null>();
});

test('the object decides which members are readonly', () => {
  const row = some<{ kind: 1; a: 1 | null; readonly b: 2 | null } | { kind: 2; a: 1 | null; readonly b: 2 | null }>();
  if (!hasAllOrNoneNotNull(row, 'a', 'b') || row.a === null) return;
  row.a = 1;
  // @ts-expect-error
  row.b = 2;
});
