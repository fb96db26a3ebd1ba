import { assignNotNull } from 'nullwise';
import { expect, test } from 'vitest';
import { thrownBy } from '../fixtures.js';

test('sets members, through setters and symbol keys too', () => {
  const key = Symbol('key');
  const target = new (class {
    set name(value) {
      this.seen = value;
    }
  })();
  assignNotNull(target, { a: 0, name: '', [key]: false });
  expect({ ...target }).toStrictEqual({ a: 0, seen: '', [key]: false });
});

test('an absent value changes nothing, and all are named', () => {
  const target = { a: 1 };
  expect(thrownBy(() => assignNotNull(target, { a: 2, b: null, c: undefined })).paths).toStrictEqual(['b', 'c']);
  expect(target).toStrictEqual({ a: 1 });
});

test('a member that cannot be written changes nothing', () => {
  for (const target of [
    Object.seal({ a: 1 }),
    Object.defineProperty({ a: 1 }, 'b', { value: 1 }),
    {
      a: 1,
      get b() {
        return 1;
      },
    },
  ]) {
    expect(() => assignNotNull(target, { a: 2, b: 2 })).toThrow(new TypeError('Cannot set b'));
    expect(target.a).toBe(1);
  }
});

test('the value that was checked is the value that is set', () => {
  const reads = [1, null];
  const target = {};
  assignNotNull(target, {
    get a() {
      return reads.shift();
    },
  });
  expect(target).toStrictEqual({ a: 1 });
});

test('a getter on the prototype of the values counts, as their type says', () => {
  const target = {};
  assignNotNull(
    target,
    new (class {
      get a() {
        return 1;
      }
    })(),
  );
  expect(target).toStrictEqual({ a: 1 });
});

test('__proto__ stays data', () => {
  const target = {};
  assignNotNull(target, JSON.parse('{"__proto__":{"a":1}}'));
  expect([target.a, Object.keys(target)]).toStrictEqual([undefined, ['__proto__']]);
});
