// Vitest's collector cannot read `accessor`, so this file is compiled with the type tests but lists no test of its own.
import { expectTypeOf } from 'expect-type';
import { isInitialized, lateinit } from 'nullwise';

class Service {
  @lateinit static accessor shared: Date;
  @lateinit accessor db!: Date;
  @lateinit protected accessor log!: Date;
  @lateinit private accessor key!: Date;
  // @ts-expect-error
  @lateinit plain!: Date;

  check(): void {
    expectTypeOf([isInitialized(this, 'db'), isInitialized(this, 'log'), isInitialized(this, 'key')]).toEqualTypeOf<
      boolean[]
    >();
    // @ts-expect-error
    isInitialized(this, 'kye');
  }
}

expectTypeOf(new Service().db).toEqualTypeOf<Date>();
isInitialized(new Service(), 'db');
// @ts-expect-error
isInitialized(new Service(), 'bd');
<T extends object, K extends keyof T>(instance: T, key: K): boolean => isInitialized(instance, key);
