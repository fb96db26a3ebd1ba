// Generic code uses the optional types as it does `Partial`.
import { expectTypeOf } from 'expect-type';
import { omitUndefined, type AllOptional, type OptionalDeep, type OptionalProps } from 'nullwise';
import { test } from 'vitest';
import { some } from '../fixtures.js';

declare function takes<T>(...values: NoInfer<T>[]): void;

test('OptionalProps takes nothing, some or all of a T, and nothing else', <T extends object, Other extends
  object>() => {
  takes<OptionalProps<T>>({}, some<Partial<T>>(), some<T>());
  takes<OptionalProps<T, keyof T, null>>({}, some<Partial<T>>(), some<T>(), some<AllOptional<T, null>>());
  // @ts-expect-error
  takes<OptionalProps<T>>(1);
  // @ts-expect-error
  takes<OptionalProps<T>>(some<OptionalProps<Other>>());
  // @ts-expect-error
  takes<OptionalProps<T>>(some<AllOptional<T, null>>());
});

test('OptionalDeep does too', <T extends object, Other extends object>() => {
  takes<OptionalDeep<T>>({}, some<Partial<T>>(), some<T>());
  takes<OptionalDeep<T, null>>({}, some<Partial<T>>(), some<T>());
  // @ts-expect-error
  takes<OptionalDeep<T>>(1);
  // @ts-expect-error
  takes<OptionalDeep<T>>(some<OptionalDeep<Other>>());
});

test('both do for a T with no constraint', <T, Other>() => {
  takes<OptionalProps<T>>({}, some<Partial<T>>(), some<T>());
  takes<OptionalDeep<T>>({}, some<Partial<T>>(), some<T>());
  // @ts-expect-error
  takes<OptionalProps<T>>(1);
  // @ts-expect-error
  takes<OptionalDeep<T>>(1);
  // @ts-expect-error
  takes<OptionalDeep<T>>(some<OptionalDeep<Other>>());
});

test('with some keys, the others are still needed', <T extends { id: number; name: string }>() => {
  takes<OptionalProps<T, 'id'>>(some<Omit<T, 'id'>>(), some<T>());
  takes<Omit<T, 'id'>>(some<OptionalProps<T, 'id'>>());
  // @ts-expect-error
  takes<OptionalProps<T, 'id'>>({});
  // @ts-expect-error
  takes<OptionalProps<T, 'id'>>(some<Partial<T>>());
});

test('a key reads a member, which may be missing', <T extends { id: number }, K extends keyof T>() => {
  takes<unknown>(some<OptionalProps<T>>()[some<K>()], some<OptionalDeep<T>>()[some<K>()]);
  takes<number | undefined>(some<OptionalProps<T>>().id, some<OptionalDeep<T>>().id);
  // @ts-expect-error
  takes<T[K]>(some<OptionalProps<T>>()[some<K>()]);
  // @ts-expect-error
  takes<number>(some<OptionalProps<T>>().id);
  // @ts-expect-error
  takes<number>(some<OptionalDeep<T>>().id);
});

test('neither takes part in inferring T', () => {
  type Limits = { retries: number; wait: { min: number; max: number } };
  const shallow = some<<T>(base: T, change: OptionalProps<T>) => T>();
  const deep = some<<T>(base: T, change: OptionalDeep<T>) => T>();
  expectTypeOf(shallow(some<Limits>(), { retries: 1 })).toEqualTypeOf<Limits>();
  expectTypeOf(deep(some<Limits>(), { wait: { max: 1 } })).toEqualTypeOf<Limits>();
  // @ts-expect-error
  shallow(some<Limits>(), { retires: 1 });
  // @ts-expect-error
  deep(some<Limits>(), { wait: { most: 1 } });
});

test('omitUndefined of a Partial<T> is one, and is no T', <T extends object>() => {
  takes<Partial<T>>(omitUndefined(some<Partial<T>>()));
  // @ts-expect-error
  takes<T>(omitUndefined(some<Partial<T>>()));
});

test('omitUndefined keeps the known keys of a partly generic object', <V, T extends object>() => {
  const cleaned = omitUndefined(some<{ id: number; note: string | undefined; value: V }>());
  takes<number>(cleaned.id);
  takes<string | undefined>(cleaned.note);
  // @ts-expect-error
  takes<string>(cleaned.note);
  takes<number>(omitUndefined(some<T & { id: number }>()).id);
});

test('neither takes {} for a T that is an array or a string', <List extends string[], Text extends string>() => {
  takes<OptionalDeep<List>>(some<List>());
  takes<OptionalProps<Text>>(some<Text>());
  // @ts-expect-error
  takes<OptionalDeep<List>>({});
  // @ts-expect-error
  takes<OptionalProps<Text>>({});
});
