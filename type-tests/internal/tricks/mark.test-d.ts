import { expectTypeOf } from 'expect-type';
import { test } from 'vitest';
import type { TestedMark } from '../../../src/core/tested.js';
import { some } from '../../fixtures.js';

declare function passes<T>(value: T | null): value is T & TestedMark<T>;

test('a type that lacks the optional mark stays in the false branch', () => {
  const point = some<{ x: 1 } | null>();
  if (passes(point)) expectTypeOf(point).toEqualTypeOf<{ x: 1 } & TestedMark<{ x: 1 }>>();
  else expectTypeOf(point).toEqualTypeOf<{ x: 1 } | null>();
});

test('so does a tuple, and a type that has one mark already', () => {
  const pair = some<[1, 2] | null>();
  if (passes(pair)) expectTypeOf(pair).toEqualTypeOf<[1, 2] & TestedMark<[1, 2]>>();
  else expectTypeOf(pair).toEqualTypeOf<[1, 2] | null>();

  type Once = string & TestedMark<string>;
  const text = some<Once>();
  if (passes(text)) expectTypeOf(text).toEqualTypeOf<Once & TestedMark<Once>>();
  else expectTypeOf(text).toEqualTypeOf<Once>();
});

test('a plain value can be assigned to a marked type', () => {
  expectTypeOf<[string, [1, 2]]>().toExtend<[string & TestedMark<string>, [1, 2] & TestedMark<[1, 2]>]>();
});
