import { expectTypeOf } from 'expect-type';
import { late } from 'nullwise';
import { test } from 'vitest';

test('holds the declared type', () => {
  const port = late<number>('port');
  expectTypeOf(port.value).toEqualTypeOf<number>();
  port.value = 0;
  // @ts-expect-error
  port.value = undefined;
  // @ts-expect-error
  port.isInitialized = true;
});
