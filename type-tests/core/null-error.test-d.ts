import { expectTypeOf } from 'expect-type';
import { NullError } from 'nullwise';
import { test } from 'vitest';
import { some } from '../fixtures.js';

test('instanceof narrows, and the paths are read-only', () => {
  const error = some<NullError | string>();
  if (error instanceof NullError) expectTypeOf(error.paths).toEqualTypeOf<readonly string[]>();
  else expectTypeOf(error).toEqualTypeOf<string>();
  expectTypeOf<NullError>().toExtend<Error>();
});
