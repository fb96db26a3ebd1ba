import { NullError } from 'nullwise';
import { expect, test } from 'vitest';

test('is an Error with a name and paths', () => {
  const error = new NullError('gone', ['a.b']);
  expect([error instanceof Error, error.name, error.message, error.paths]).toStrictEqual([
    true,
    'NullError',
    'gone',
    ['a.b'],
  ]);
  expect(error.stack.split('\n')[0]).toBe('NullError: gone');
  expect(new NullError().paths).toStrictEqual([]);
});

test('instanceof is false for anything else', () => {
  for (const other of [null, undefined, 0, 'NullError', { name: 'NullError' }, new TypeError()])
    expect(other instanceof NullError).toBe(false);
});

test('a subclass keeps its own instanceof', () => {
  class Missing extends NullError {}
  expect([
    new Missing() instanceof NullError,
    new Missing() instanceof Missing,
    new NullError() instanceof Missing,
  ]).toStrictEqual([true, true, false]);
});
