import { expectTypeOf } from 'expect-type';
import { nullToUndefined, omitNullishDeep, omitUndefinedDeep, undefinedToNull } from 'nullwise';
import { test } from 'vitest';
import type { VNode } from 'vue';
import { some } from '../fixtures.js';

test('a Vue node keeps its type, as it stays whole', () => {
  const item = some<{ icon: VNode; badge: VNode | null }>();
  expectTypeOf(nullToUndefined(item).icon.key).toEqualTypeOf<VNode['key']>();
  expectTypeOf(nullToUndefined(item).badge).toEqualTypeOf<VNode | undefined>();
  expectTypeOf(undefinedToNull(item).icon).toEqualTypeOf<VNode>();
  expectTypeOf(omitNullishDeep(item).icon).toEqualTypeOf<VNode>();
  expectTypeOf(omitUndefinedDeep(item).icon).toEqualTypeOf<VNode>();
});

test('so does a type that shows the mark, and data with a member of the same name does not', () => {
  expectTypeOf(nullToUndefined(some<{ __v_isVNode: true; key: null }>()).key).toEqualTypeOf<null>();
  expectTypeOf(nullToUndefined(some<{ patchFlag: number; key: null }>()).key).toEqualTypeOf<undefined>();
});
