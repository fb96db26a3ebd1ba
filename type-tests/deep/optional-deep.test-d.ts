import { expectTypeOf } from 'expect-type';
import { OptionalDeep } from 'nullwise';
import { test } from 'vitest';
import { some, type Author, type Json, type Sku, type Vault } from '../fixtures.js';

test('every key at every depth, with its modifiers', () => {
  expectTypeOf<OptionalDeep<{ readonly a: { b: 1 | null; c?: { d: 2 } } }>>().toEqualTypeOf<{
    readonly a?: { b?: 1 | null; c?: { d?: 2 } };
  }>();
  expectTypeOf<OptionalDeep<{ a: { b: 1 } }, null>>().toEqualTypeOf<{ a?: { b?: 1 | null } | null }>();
  expectTypeOf<OptionalDeep<{ a: 1 } | { b: 2 } | null>>().toEqualTypeOf<{ a?: 1 } | { b?: 2 } | null>();
});

test('no element becomes optional or absent', () => {
  expectTypeOf<OptionalDeep<readonly { a: 1 }[], null>>().toEqualTypeOf<readonly { a?: 1 | null }[]>();
  expectTypeOf<OptionalDeep<[first: { a: 1 }, ...rest: 2[]]>>().toEqualTypeOf<[first: { a?: 1 }, ...rest: 2[]]>();
  expectTypeOf<OptionalDeep<Map<{ k: 1 }, Set<{ a: 1 }>>>>().toEqualTypeOf<Map<{ k: 1 }, Set<{ a?: 1 }>>>();
  expectTypeOf<OptionalDeep<Promise<{ a: 1 }>>>().toEqualTypeOf<Promise<{ a?: 1 }>>();
  expectTypeOf<OptionalDeep<Record<string, { a: 1 }>>[string]>().toEqualTypeOf<{ a?: 1 }>();
});

test('leaves stay whole', () => {
  type Leaves = Date | RegExp | URL | HTMLElement | Error | Uint8Array | Sku | Vault | ((a: { b: 1 }) => void);
  expectTypeOf<OptionalDeep<{ leaf: Leaves }>>().toEqualTypeOf<{ leaf?: Leaves }>();
});

test('recursive types', () => {
  some<(author: OptionalDeep<Author>) => void>()({ mentor: { mentor: {} } });
  // @ts-expect-error
  some<(author: OptionalDeep<Author>) => void>()({ mentor: { mentor: { name: 1 } } });
  some<(row: OptionalDeep<{ data: Json }>) => void>()(some<{ data: Json }>());
});

test('edges', () => {
  expectTypeOf<OptionalDeep<{ a: any; b: unknown }>>().toEqualTypeOf<{ a?: any; b?: unknown }>();
  expectTypeOf<OptionalDeep<any>>().toEqualTypeOf<any>();
  expectTypeOf<OptionalDeep<unknown>>().toEqualTypeOf<unknown>();
  expectTypeOf<OptionalDeep<never>>().toEqualTypeOf<never>();
});

interface Menu {
  label: string;
  compact?: OptionalDeep<Menu>;
}

interface Slot<V> {
  value: V;
  size: { width: number; height: number };
}

interface SlotPatch<V> extends OptionalDeep<Slot<V>> {
  reason: string;
}

test('an interface can hold one of itself', () => {
  some<(menu: Menu) => void>()({ label: 'a', compact: { compact: { label: 'b' } } });
  // @ts-expect-error
  some<(menu: Menu) => void>()({ label: 'a', compact: { compact: { label: 1 } } });
});

test('a generic interface has its plain members changed, and can be extended', () => {
  <V>(value: V): OptionalDeep<Slot<V>>[] => [{}, { value }, { size: { width: 1 } }];
  // @ts-expect-error
  <V>(value: V): OptionalDeep<Slot<V>>[] => [{}, { value }, { size: { width: '1' } }];
  expectTypeOf<Required<SlotPatch<1>>>().toEqualTypeOf<{
    value: 1;
    size: { width?: number; height?: number };
    reason: string;
  }>();
});

test('an interface whose keys a DOM object has too is still entered', () => {
  interface Holder<V> {
    value: V;
  }
  <V>(value: V): OptionalDeep<Holder<V>>[] => [{}, { value }];
  expectTypeOf<OptionalDeep<Holder<string>>>().toEqualTypeOf<{ value?: string }>();
  expectTypeOf<OptionalDeep<Holder<{ a: 1 }>>>().toEqualTypeOf<{ value?: { a?: 1 } }>();
});
