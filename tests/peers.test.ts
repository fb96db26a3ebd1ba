// Each difference that docs/coming-from-other-libraries.md states about run time.
import { assertNotNull, notNullAt, NullError } from 'nullwise';
import { assertPresent, isPropertyPresent } from 'ts-extras';
import { hasPresentKey } from 'ts-is-present';
import { expect, test } from 'vitest';

test('ts-extras does not count a getter', () => {
  const book = {
    get title() {
      return 'a';
    },
  };
  expect([isPropertyPresent('title')(book), notNullAt('title')(book)]).toEqual([false, true]);
});

test('ts-extras throws a TypeError', () => {
  expect(() => assertPresent(null)).toThrow(TypeError);
  expect(() => assertNotNull(null)).toThrow(NullError);
});

test('ts-is-present throws on an item that is null', () => {
  expect(() => [null].filter(hasPresentKey('title'))).toThrow(TypeError);
  expect([null].filter(notNullAt('title'))).toEqual([]);
});

test('the peers read a dot as part of the key', () => {
  const row = { 'a.b': 1 };
  expect([isPropertyPresent('a.b')(row), hasPresentKey('a.b')(row)]).toEqual([true, true]);
  expect([notNullAt('a.b')(row), notNullAt(['a.b'])(row)]).toEqual([false, true]);
});
