import { expectTypeOf } from 'expect-type';
import { lateinit } from 'nullwise';
import { test } from 'vitest';

test('keeps the declared type, and needs an accessor', () => {
  class Service {
    @lateinit accessor db!: Date;
    @lateinit static accessor shared: Date;
    @lateinit accessor #own!: Date;
    // @ts-expect-error
    @lateinit plain!: Date;
  }
  expectTypeOf(new Service().db).toEqualTypeOf<Date>();
});
