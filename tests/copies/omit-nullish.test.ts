import { omitNullish, omitUndefined } from 'nullwise';
import { expect, test, vi } from 'vitest';
import { foreign, PRESENT } from '../fixtures.js';

test('keeps falsy values, and copies only the top level', () => {
  for (const value of PRESENT) expect(omitNullish({ value, a: null, b: undefined })).toStrictEqual({ value });
  const inner = { a: null };
  expect(omitNullish(Object.freeze({ inner })).inner).toBe(inner);
});

test('omitUndefined keeps null', () => {
  expect(omitUndefined({ a: null, b: undefined, c: 0 })).toStrictEqual({ a: null, c: 0 });
});

test('treats symbol keys like any others', () => {
  const [kept, dropped] = [Symbol('kept'), Symbol('dropped')];
  expect(Reflect.ownKeys(omitNullish({ [kept]: 0, [dropped]: null }))).toStrictEqual([kept]);
});

test('__proto__ stays data, whatever the prototype', () => {
  for (const source of [JSON.parse('{"__proto__":{"a":1}}'), foreign(`JSON.parse('{"__proto__":{"a":1}}')`)]) {
    const copy = omitNullish(source);
    expect([copy.a, Object.keys(copy)]).toStrictEqual([undefined, ['__proto__']]);
  }
});

test('an instance keeps the getters and methods that its type lists, and serialises as before', () => {
  class User {
    name = 'Ada';
    nick = null;
    get initial() {
      return this.name[0];
    }
    get team() {
      return null;
    }
    greet() {
      return this.name;
    }
  }
  const copy = omitNullish(new User());
  expect([copy.initial, copy.greet(), 'team' in copy, JSON.stringify(copy)]).toStrictEqual([
    'A',
    'Ada',
    false,
    '{"name":"Ada"}',
  ]);
  expect(omitNullish(Object.assign(Object.create(null), { a: 0, b: null }))).toStrictEqual({ a: 0 });
});

test('reads a getter once', () => {
  const read = vi.fn(() => 1);
  expect(omitNullish(Object.defineProperty({}, 'a', { get: read, enumerable: true }))).toStrictEqual({ a: 1 });
  expect(read).toHaveBeenCalledOnce();
});

test('refuses what is not an object', () => {
  for (const source of [[], 'text', 1, null, undefined])
    expect(() => omitNullish(source)).toThrow('Expected an object');
});
