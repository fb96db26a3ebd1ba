import { expectTypeOf } from 'expect-type';
import { isInitialized, lateinit } from 'nullwise';
import { test } from 'vitest';

test('takes public, protected and private members, and no others', () => {
  class Service {
    @lateinit accessor db!: Date;
    @lateinit protected accessor log!: Date;
    @lateinit private accessor key!: Date;
    check(): void {
      expectTypeOf([isInitialized(this, 'db'), isInitialized(this, 'log'), isInitialized(this, 'key')]).toEqualTypeOf<
        boolean[]
      >();
      // @ts-expect-error
      isInitialized(this, 'kye');
    }
  }
  expectTypeOf(isInitialized(new Service(), 'db')).toEqualTypeOf<boolean>();
  // @ts-expect-error
  isInitialized(new Service(), 'bd');
  <T extends object, K extends keyof T>(instance: T, key: K): boolean => isInitialized(instance, key);
});
