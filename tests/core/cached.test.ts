import { expect, test, vi } from 'vitest';
import { cached } from '../../src/core/cached.js';

test('a value is made once, and is let go after many other keys', () => {
  const make = vi.fn((key) => ({ key }));
  const get = cached(make);
  const first = get(0);
  expect(get(0)).toBe(first);
  expect(make).toHaveBeenCalledTimes(1);

  for (let key = 1; key <= 100; key++) get(key);
  expect(get(0)).not.toBe(first);
});
