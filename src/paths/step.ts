import type { Nullish } from '../core/nullish.js';
import type { Primitive } from '../generic/type-tools.js';

/** The key of `T` that a step names, or `null` if there is none. The steps `1` and `'1'` name the same key. */
export type KeyOfStep<T, Step> = Step extends `${infer Index extends number}` | number
  ? IndexAt<T, `${Step}`, Step extends number ? Step : Index>
  : Step extends keyof T
    ? Step
    : null;

// `keyof` an array or tuple includes `number`, which would let in -1, 1.5 and an index past a tuple's end.
type IndexAt<T, Text, Index> = Text extends keyof T
  ? Text
  : Text extends `${Index & number & keyof T}`
    ? T extends readonly unknown[]
      ? [number, Text] extends [T['length'], `${bigint}`]
        ? Text extends `-${string}`
          ? null
          : Index
        : null
      : Index
    : null;

/** What `*` reads through `values()` and not member by member, such as a `Map` or a `Set`. */
export interface HasValues<Item = unknown> {
  [Symbol.iterator]: unknown;
  values(): Iterable<Item>;
}

/** What the step `*` reads from a `T`. */
export type ReadByStar<T> = T extends Primitive
  ? never
  : T extends readonly (infer Item)[]
    ? Item
    : T extends HasValues<infer Item>
      ? Item
      : T[keyof T];

/** What a step reads from the members of `T` that have it. */
export type Child<T, Step> = T extends Nullish
  ? never
  : Step extends '*'
    ? ReadByStar<T>
    : T[KeyOfStep<T, Step> & keyof T];

/** Whether nothing is known of the members of `T`, so that any step may lead somewhere: `unknown`, `object`, `{}`. */
export type IsOpen<T> = unknown extends T ? true : [keyof T, object] extends [never, T] ? true : false;
