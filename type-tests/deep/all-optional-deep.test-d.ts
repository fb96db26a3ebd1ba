import { expectTypeOf } from 'expect-type';
import type { AllOptionalDeep } from 'nullwise';
import { test } from 'vitest';
import { some, type Author, type Json, type Sku, type Vault } from '../fixtures.js';

declare function takes<T>(...values: NoInfer<T>[]): void;

interface Style {
  width: number;
  fill: { kind: 'flat'; colour: string } | { kind: 'fade'; from: string };
}

type Inside<Member> = Required<AllOptionalDeep<{ member: Member }>>['member'];

test('every key may be left out, at every depth', () => {
  takes<AllOptionalDeep<Style>>({}, { fill: {} }, { fill: { kind: 'fade' } });
  takes<AllOptionalDeep<Author>>({ mentor: { mentor: {} } }, { mentor: null });
  // @ts-expect-error
  takes<AllOptionalDeep<Style>>({ fill: { knid: 'fade' } });
  // @ts-expect-error
  takes<AllOptionalDeep<Style>>({ fill: { kind: 'none' } });
  expectTypeOf(some<AllOptionalDeep<Style>>().fill?.kind).toEqualTypeOf<'flat' | 'fade' | undefined>();
});

test('a key holds an absent value only if N names it', () => {
  takes<AllOptionalDeep<Style, null>>({ width: null, fill: { kind: null } });
  // @ts-expect-error
  takes<AllOptionalDeep<Style>>({ fill: { kind: null } });
});

test('it enters a class with a private member', () => {
  takes<AllOptionalDeep<Vault>>({ label: '' }, some<Vault>());
  takes<Inside<Vault>>({ label: '' }, some<Vault>());
  // @ts-expect-error
  takes<Inside<Vault>>({ label: 1 });
});

test('it enters arrays and tuples, and no element becomes optional', () => {
  takes<Inside<Style[]>>([{}, { width: 1 }]);
  // @ts-expect-error
  takes<Inside<Style[]>>([undefined]);
  takes<Inside<[Style, 1]>>([{}, 1]);
  // @ts-expect-error
  takes<Inside<[Style, 1]>>([{}]);
  takes<Inside<[...Style[], 1]>>([{}, 1]);
  // @ts-expect-error
  takes<Inside<[...Style[], 1]>>([1, {}]);
  takes<Inside<Style[] & { total: number }>>([{}]);
  some<Inside<Style[]>>().pop();
  // @ts-expect-error
  some<Inside<readonly Style[]>>().pop();
});

test('built-ins, functions and brands stay whole', () => {
  type Whole = Date | RegExp | URL | Uint8Array | Map<1, Style> | ReadonlySet<Style> | Promise<Style> | HTMLElement;
  expectTypeOf<[Inside<Whole>] extends [Whole] ? true : false>().toEqualTypeOf<true>();
  expectTypeOf<Inside<() => Style>>().toEqualTypeOf<() => Style>();
  expectTypeOf<Inside<Iterable<Style>>>().toEqualTypeOf<Iterable<Style>>();
  expectTypeOf<Inside<Sku>>().toEqualTypeOf<Sku>();
});

test('any, unknown, never and JSON', () => {
  expectTypeOf<Inside<any>>().toBeAny();
  expectTypeOf<Inside<unknown>>().toBeUnknown();
  expectTypeOf<Inside<never>>().toBeNever();
  takes<Inside<Json>>([{ a: [null] }], some<Json>());
  // @ts-expect-error
  takes<Inside<Json>>([{ a: [() => 1] }]);
});

test('generic code uses it as it does Partial', () => {
  <T, Other>(all: T, part: Partial<T>, deep: AllOptionalDeep<T>, other: Other) => {
    takes<AllOptionalDeep<T>>({}, all, part, { ...deep, ...deep });
    // @ts-expect-error
    takes<AllOptionalDeep<T>>(other);
    // @ts-expect-error
    takes<T>(deep);
  };
  <S extends Style>(part: AllOptionalDeep<S>): AllOptionalDeep<Style> => part;
});

test('T is inferred from it, unless another argument gives T', () => {
  const form = some<<T extends object>(defaults: AllOptionalDeep<T>) => T>();
  expectTypeOf(form({ title: '' }).title).toEqualTypeOf<string>();
  const merge = some<<T>(base: T, override: AllOptionalDeep<T>) => T>();
  expectTypeOf(merge(some<Style>(), { width: 1 })).toEqualTypeOf<Style>();
  // @ts-expect-error
  merge(some<Style>(), { widht: 1 });
});
