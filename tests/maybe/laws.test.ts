import fc from 'fast-check';
import { bind, filter, map, maybe, maybeAsync, orElse, tap } from 'nullwise/maybe';
import { expect, test } from 'vitest';
import { SEEDED } from '../fixtures.js';

const present = fc.oneof(fc.constantFrom(0, '', false, NaN), fc.integer(), fc.string());
const nullish = fc.oneof(fc.constantFrom(null, undefined), present);
const [total, partial] = [fc.func(present), fc.func(nullish)];
const same = (value) => value;

test('map is a functor', () => {
  fc.assert(
    fc.property(nullish, total, total, (value, f, g) => {
      expect(map(value, same)).toBe(value);
      expect(map(map(value, f), g)).toBe(map(value, (each) => g(f(each))));
    }),
    SEEDED,
  );
});

test('bind is a monad, whose unit is a present value itself', () => {
  fc.assert(
    fc.property(present, nullish, partial, partial, (unit, value, f, g) => {
      expect(bind(unit, f)).toBe(f(unit));
      expect(bind(value, same)).toBe(value);
      expect(bind(bind(value, f), g)).toBe(bind(value, (each) => bind(f(each), g)));
    }),
    SEEDED,
  );
});

test('both chains agree with the free functions', async () => {
  const step = fc.oneof(
    fc.tuple(fc.constant('map'), total),
    fc.tuple(fc.constantFrom('bind', 'tap', 'orElse'), partial),
    fc.tuple(fc.constant('filter'), fc.func(fc.boolean())),
  );
  const free = { map, bind, tap, orElse, filter };
  await fc.assert(
    fc.asyncProperty(nullish, fc.array(step), async (start, steps) => {
      const expected = steps.reduce((value, [name, f]) => free[name](value, f), start);
      expect(steps.reduce((chain, [name, f]) => chain[name](f), maybe(start)).value).toBe(expected);
      expect(
        await steps.reduce((chain, [name, f]) => chain[name](async (...args) => f(...args)), maybeAsync(start)),
      ).toBe(expected);
    }),
    SEEDED,
  );
});
