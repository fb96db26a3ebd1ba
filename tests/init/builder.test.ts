import { builder } from 'nullwise';
import { expect, test } from 'vitest';

test('no step changes an earlier builder, and each build is a new object', () => {
  const base = builder().set('a', 1);
  expect(base.set('a', 2).set('b', null).build()).toStrictEqual({ a: 2, b: null });
  base.build().a = 3;
  expect(base.build()).toStrictEqual({ a: 1 });
});

test('__proto__ and symbols are keys like any others', () => {
  const key = Symbol('key');
  const built = builder().set('__proto__', { a: 1 }).set(key, 0).build();
  expect([built.a, Reflect.ownKeys(built)]).toStrictEqual([undefined, ['__proto__', key]]);
});

test('takes 100,000 members, in the order that they were first set', () => {
  const keys = Array.from({ length: 100_000 }, (_, index) => `k${index}`);
  const built = [...keys, 'k0'].reduce((draft, key, index) => draft.set(key, index), builder()).build();
  expect([Object.keys(built), built.k0]).toStrictEqual([keys, 100_000]);
});
