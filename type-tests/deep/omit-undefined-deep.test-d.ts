import { expectTypeOf } from 'expect-type';
import { omitUndefinedDeep } from 'nullwise';
import { test } from 'vitest';
import { some } from '../fixtures.js';

test('keeps null, at every depth', () => {
  const filter = some<{ where: { name: string | undefined; team: string | null; tag: 1 | null | undefined }[] }>();
  expectTypeOf(omitUndefinedDeep(filter)).toEqualTypeOf<{
    where: { name?: string; team: string | null; tag?: 1 | null }[];
  }>();
  expectTypeOf(omitUndefinedDeep(some<(1 | undefined)[]>())).toEqualTypeOf<(1 | undefined)[]>();
});
