import { expectTypeOf } from 'expect-type';
import { assertInitialized } from 'nullwise';
import { test } from 'vitest';
import { some, Vault } from '../fixtures.js';

test('takes an object', () => {
  expectTypeOf(assertInitialized(some<Vault>())).toEqualTypeOf<void>();
  // @ts-expect-error
  assertInitialized(some<Vault | null>());
});

test('takes the keys of plain fields, private ones too', () => {
  class User {
    id!: number;
    protected name!: string;
    private token!: string;

    check(): void {
      assertInitialized(this, 'id', 'name', 'token');
      // @ts-expect-error
      assertInitialized(this, 'id', 'name', 'tokne');
    }
  }
  assertInitialized(new User(), 'id', 'token');
  // @ts-expect-error
  assertInitialized(new User(), 'di', 'token');

  assertInitialized({ 0: 'a', id: 1 }, 'id');
  // @ts-expect-error
  assertInitialized({ 0: 'a', id: 1 }, 0);

  <T extends { id: number }>(item: T): void => assertInitialized(item, 'id');
  <T extends object, Key extends keyof T & string>(item: T, key: Key): void => assertInitialized(item, key);
});

test('is still a callback of one parameter', () => {
  some<Vault[]>().forEach(assertInitialized);
  some<Map<string, Vault>>().forEach(assertInitialized);
  expectTypeOf(some<Vault[]>().map(assertInitialized)).toEqualTypeOf<void[]>();
  expectTypeOf<Parameters<typeof assertInitialized>>().toEqualTypeOf<[instance: object]>();
});
