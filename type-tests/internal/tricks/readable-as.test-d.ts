import { test } from 'vitest';
import type { ReadableAs } from '../../../src/generic/if-generic.js';

test('it takes anything, and is read as the view', () => {
  <T>(): ReadableAs<T, string> => 1;
  <T>(value: ReadableAs<T, string>): string => value;
  // @ts-expect-error
  <T>(value: ReadableAs<T, string>): number => value;
});
