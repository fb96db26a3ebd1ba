// What a generic body may do with each type. Each claim here has a twin in claims.test-d.ts, on concrete types.
import type * as N from 'nullwise';
import { test } from 'vitest';

type Row = { id?: string | null; tag: string | null; ok: boolean };

test('a narrowed T is a T', () => {
  <T>(value: N.NotNull<T>): T => value;
  <T>(value: N.NotNull<T, null>): T => value;
  <T>(value: N.NonNullableProps<T>): T => value;
  <T>(value: N.NonNullableDeep<T>): T => value;
  <T>(value: N.NonNullableDeep<T, null>): T => value;
  <T>(value: N.InitRequired<T>): T => value;
  <T>(value: N.AtLeastOneNotNull<T>): T => value;
  <T>(value: N.ExclusiveUnion<T>): T => value;
  <T extends unknown[]>(value: N.NonNullableTuple<T>): T => value;
  <T extends [unknown, unknown]>(value: N.NonNullableTuple<T, 1>): T => value;
  <T extends Row>(value: N.NonNullableProps<T, 'id', null>): T => value;
  <T extends Row>(value: N.InitRequired<T, 'id'>): T => value;
  <T extends Row>(value: N.NonNullableAt<T, 'id'>): T => value;
  <T extends { row: Row | null }>(value: N.NonNullableAt<T, 'row.id'>): T => value;
  <T extends { rows: Row[] }>(value: N.NonNullableAt<T, 'rows.*.id'>): T => value;
  <T extends Row>(value: N.MemberNotNull<T, 'id'>): T => value;
  <T extends Row>(value: N.MemberNotNullWhen<T, 'ok', true, 'id'>): T => value;
  <T extends Row>(value: N.MemberNotNullWhenComplete<T, 'id'>): Promise<T> => value;
  <T extends Row>(value: N.AtLeastOneNotNull<T, 'id' | 'tag'>): T => value;
});

test('a narrowed T is a T, for a generic key', () => {
  <T, K extends keyof T>(value: N.NonNullableProps<T, K>): T => value;
  <T, K extends keyof T>(value: N.InitRequired<T, K>): T => value;
  <T, K extends keyof T>(value: N.MemberNotNull<T, K>): T => value;
  <T, K extends keyof T>(value: N.AtLeastOneNotNull<T, K>): T => value;
  <T, K extends keyof T>(value: N.NonNullableAt<T, K>): T => value;
  <T, K extends keyof T>(value: N.Proved<T, [K]>): T => value;
  <T extends Row, K extends keyof T>(value: N.MemberNotNullWhen<T, 'ok', true, K>): T => value;
  <T extends unknown[], I extends number>(value: N.NonNullableTuple<T, I>): T => value;
  <K extends keyof Row>(value: N.NonNullableProps<Row, K>): Row => value;
  <K extends keyof Row>(value: N.InitRequired<Row, K>): Row => value;
  <K extends keyof Row>(value: N.AtLeastOneNotNull<Row, K>): Row => value;
  <K extends keyof Row>(value: N.NonNullableAt<Row, K>): Row => value;
});

test('a T is not a narrowed T', () => {
  <T extends Row>(value: N.NonNullableProps<T, 'id'>): N.NonNullableProps<T, 'id'> => value;
  // @ts-expect-error
  <T extends Row>(value: T): N.NonNullableProps<T, 'id'> => value;
  // @ts-expect-error
  <T extends Row>(value: N.NonNullableProps<T, 'tag'>): N.NonNullableProps<T, 'id'> => value;
  // @ts-expect-error
  <T>(value: T): N.NonNullableDeep<T> => value;
  // @ts-expect-error
  <T extends unknown[]>(value: T): N.NonNullableTuple<T> => value;
  // @ts-expect-error
  <T extends Row>(value: T): N.InitRequired<T, 'id'> => value;
  // @ts-expect-error
  <T extends Row>(value: T): N.AtLeastOneNotNull<T, 'id' | 'tag'> => value;
  // @ts-expect-error
  <T extends Row>(value: T): N.MemberNotNullWhen<T, 'ok', true, 'id'> => value;
  // @ts-expect-error
  <T>(value: T): N.ExclusiveUnion<T> => value;
  // @ts-expect-error
  <K extends keyof Row>(value: Row): N.NonNullableProps<Row, K> => value;
});

test('a T is a widened T', () => {
  <T>(value: T): N.Nullable<T> => value;
  <T>(value: T): N.MaybeDefault<T> => value;
  <T>(value: T): N.NullableProps<T> => value;
  <T>(value: T): N.NullableDeep<T> => value;
  <T>(value: T): N.OptionalProps<T> => value;
  <T>(value: T): N.OptionalDeep<T> => value;
  <T>(value: T): N.InitRequiredForNotNull<T> => value;
  <T>(value: T): N.InitOnly<T> => value;
  <T extends unknown[]>(value: T): N.NullableTuple<T> => value;
  <T, K extends keyof T>(value: T): N.NullableProps<T, K> => value;
  <T, K extends keyof T>(value: T): N.OptionalProps<T, K> => value;
  <K extends keyof Row>(value: Row): N.OptionalProps<Row, K> => value;
});

test('a widened T is not a T', () => {
  <T>(value: N.OptionalProps<T>): N.OptionalProps<T> => value;
  // @ts-expect-error
  <T>(value: N.OptionalProps<T>): T => value;
  // @ts-expect-error
  <T>(value: N.OptionalDeep<T>): T => value;
  // @ts-expect-error
  <T>(value: N.NullableProps<T>): T => value;
  // @ts-expect-error
  <T>(value: N.NullableDeep<T>): T => value;
  // @ts-expect-error
  <T>(value: N.InitRequiredForNotNull<T>): T => value;
  // @ts-expect-error
  <T extends unknown[]>(value: N.NullableTuple<T>): T => value;
});

test('members are read as the constraint and the change say', () => {
  <T extends Row>(value: N.NonNullableProps<T, 'id'>): [string, boolean] => [value.id, value.ok];
  <T extends Row>(value: N.NonNullableDeep<T>): string => value.id;
  <T extends Row>(value: N.NonNullableAt<T, 'id'>): string => value.id;
  <T extends Row>(value: N.NotNullValueAt<T, 'id'>): string => value;
  <T extends Row>(value: N.OptionalProps<T, 'tag'>): [boolean, string | null | undefined] => [value.ok, value.tag];
  <T extends Row>(value: N.NullableProps<T, 'tag'>): boolean => value.ok;
  <T extends Row>(value: N.OmitNullish<T>): string | undefined => value.tag;
  <T extends Row>(value: N.MemberNotNullWhen<T, 'ok', true, 'id'>): string => (value.ok ? value.id : '');
  <T extends Row>(value: N.ExactlyOneNotNull<T, 'id' | 'tag'>): string => value.id ?? value.tag;
  <T extends Row>(value: N.AtLeastOneNotNull<T, 'id' | 'tag'>): string => value.id ?? value.tag;
  <T extends [string | null]>(value: N.NonNullableTuple<T>): string => value[0];
  <T, K extends keyof T>(value: N.MemberNotNull<T, K>, key: K): {} => value[key];
  // @ts-expect-error
  <T extends Row>(value: N.NonNullableProps<T, 'id'>): string => value.tag;
  // @ts-expect-error
  <T extends Row>(value: N.OptionalProps<T, 'ok'>): boolean => value.ok;
});

test('a generic member keeps its type, to read and to write', () => {
  type Held<V> = { id: number; item?: V | null };
  <V>(value: N.NonNullableProps<Held<V>, 'item'>): V & {} => value.item;
  <V>(value: N.NonNullableProps<Held<V>, 'item'>): Held<V> => value;
  <V>(value: N.NonNullableAt<Held<V>, 'item'>): V & {} => value.item;
  <V>(value: N.NotNullValueAt<Held<V>, 'item'>): V & {} => value;
  <V>(value: N.InitRequired<Held<V>, 'item'>): V | null => value.item;
  <V>(value: N.NonNullableTuple<[V | null, 1]>): V & {} => value[0];
  <V>(value: N.OptionalToNullable<Held<V>, null>): V | null => value.item;
  <V>(value: N.OptionalProps<Held<V>, 'id'>): V | null | undefined => value.item;
  <V>(value: N.OmitNullish<Held<V>>): V | undefined => value.item;
  <V>(value: N.ExclusiveUnion<{ a: V } | { b: 1 }>): V | undefined => value.a;
  <V extends {}>(item: V): N.NonNullableProps<Held<V>, 'item'> => ({ id: 1, item });
  <V extends {}>(item: V): N.MemberNotNull<Held<V>, 'item'> => ({ id: 1, item });
  <V extends {}>(item: V): N.NonNullableAt<Held<V>, 'item'> => ({ id: 1, item });
  <V extends {}>(item: V): N.NonNullableTuple<[V | null, 1]> => [item, 1];
  <V extends {}>(a: V): N.AtLeastOneNotNull<{ a: V | null; b: string | null }> => ({ a, b: null });
  <V extends {}>(a: V): N.ExactlyOneNotNull<{ a: V | null; b: string | null }> => ({ a, b: null });
  <V extends {}>(b: string): N.ExactlyOneNotNull<{ a: V | null; b: string | null }> => ({ a: null, b });
  <V>(item: V): N.InitRequired<Held<V>, 'item'> => ({ id: 1, item });
  <V>(item: V): N.OptionalProps<Held<V>, 'id'> => ({ item });
  <V>(item: V): N.OptionalToNullable<Held<V>, null> => ({ id: 1, item });
  <V>(item: V): N.NullableProps<Held<V>, 'id'> => ({ id: null, item });
  <V>(item: V): N.InitOnly<Held<V>, 'item'> => ({ id: 1, item });
  <V>(item: V): N.InitRequiredForNotNull<Held<V>> => ({ id: 1, item });
  <V>(a: V): N.ExclusiveUnion<{ a: V } | { b: 1 }> => ({ a });
  // @ts-expect-error
  <V>(item: V): N.NonNullableProps<Held<V>, 'item'> => ({ id: 1, item });
});

test('a set of keys indexes its T', () => {
  <T>(value: T, key: N.RequiredKeys<T>) => value[key];
  <T>(value: T, key: N.OptionalKeys<T>) => value[key];
  <T>(value: T, key: N.NullableKeys<T>) => value[key];
  <T>(value: T, key: N.NonNullableKeys<T>) => value[key];
  <T>(value: N.OptionalProps<T, N.NullableKeys<T>>) => value;
  <T>(value: N.NonNullableProps<T, N.OptionalKeys<T>>): T => value;
  <T>(value: Pick<T, N.RequiredKeys<T>>) => value;
});
