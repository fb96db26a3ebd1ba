import type { Nullish } from '../../core/nullish.js';
import type { IsBareArray, IsMappable, Primitive, Within } from '../../generic/type-tools.js';
import type { RequiredKeys } from '../../keys/required-keys.js';
import type { ArrayLikeOf, IndexPatch, RequireSlots } from '../../shapes/tuple-tools.js';
import type { WithMembersOrFlat } from '../../shapes/with-members.js';
import type { IsPlain } from '../is-plain.js';
import type { Head, Tail } from '../path.js';
import type { Present } from '../present.js';
import type { Child, HasValues, IsOpen, KeyOfStep } from '../step.js';
import type { Patch, WithValue } from './patch.js';

/** `T` with a value at each step of `P`, or just a present `T` at the end of the path. */
export type WalkRest<T, P> = P extends null ? Present<T, P> : Walked<T, P>;

/**
 * The walker of paths: `T` with a value at each step of `P`. It shows in generic code, where `T` is not known yet.
 *
 * @example
 * ```ts
 * import type { Walked } from 'nullwise';
 *
 * type Full = Walked<(string | null)[], '*'>; // type: string[]
 * ```
 * @typeParam T - The type of the value.
 * @typeParam P - The path.
 * @group Helper types
 */
export type Walked<T, P> = WalkEachMember<T, P, T & {}> extends unknown ? WalkEachMember<T, P, T & {}> : never;

/** {@link Walked} for each member of the union `Whole`. A member that cannot have the path is dropped. */
export type WalkEachMember<T, P, Whole> = T extends Nullish | void
  ? never
  : [Whole] extends [T]
    ? WalkMember<T, P>
    : // Only in a union is there a gain from asking, and the question would leave a generic `[K, V | null]` unresolved.
      true extends IsDead<WalkMember<T, P>, P>
      ? never
      : WalkMember<T, P>;

type WalkMember<T, P> = IsPlain<T, P> extends true ? T & Patch<T, P> : TakeStep<T, Head<P>, Tail<P>>;

type TakeStep<T, Name, Rest> = Name extends '*'
  ? StepIntoAll<T, Rest>
  : KeyOfStep<T, Name> extends infer Key extends keyof T
    ? StepIntoKey<T, Key, Rest>
    : IsOpen<T> extends true
      ? // The index signature keeps it open for the next path.
        T & { [K in Name & PropertyKey]: WalkRest<unknown, Rest> } & { readonly [key: PropertyKey]: unknown }
      : [T, Name] extends [Function, keyof Function]
        ? T & { [K in Name & PropertyKey]: WalkRest<unknown, Rest> }
        : never;

// A patch meets the member's old type in the intersection. Past an array or a choice of members, that would give a
// tuple that cannot be spread or a product of two unions, so the object is rebuilt. If it cannot be, the patch goes
// first, so that its methods win.
type StepIntoKey<T, Key extends keyof T, Rest> = T extends readonly unknown[]
  ? StepIntoIndex<T, Key, Rest>
  : Rest extends null
    ? WithValue<T, Key>
    : [IsMappable<T>, T] extends [true, object]
      ? WithMembersOrFlat<T, { [K in Key]-?: WalkRest<T[K], Rest> }>
      : { [K in Key]-?: WalkRest<T[K], Rest> } & T;

type StepIntoIndex<T extends readonly unknown[], Key extends keyof T, Rest> = [Key, IsBareArray<T>] extends [
  `${number}`,
  true,
]
  ? WalkedSlot<RequireSlots<T, Key>, Key, T[Key], Rest>
  : IndexPatch<T, { [K in Key]-?: WalkRest<T[K], Rest> }> & T;

// The member is walked only when it is read, so that a long path does not reach the compiler's limit of depth.
type WalkedSlot<Shape, Key, Old, Rest> = Shape extends unknown
  ? { [K in keyof Shape]: K extends Key ? WalkRest<Old, Rest> : Shape[K] }
  : never;

type StepIntoAll<T, Rest> = T extends Primitive
  ? T
  : T extends readonly unknown[]
    ? IsBareArray<T> extends true
      ? { [I in keyof T]: WalkRest<T[I], Rest> }
      : ArrayLikeOf<T, WalkRest<T[number], Rest>> & T
    : T extends HasValues
      ? Within<StepIntoValues<T, Rest>, T>
      : [keyof T] extends [never]
        ? T & {}
        : Within<{ [K in keyof T]: WalkRest<T[K], Rest> }, T>;

type StepIntoValues<T, Rest> =
  T extends ReadonlyMap<infer Key, infer Item>
    ? T extends Map<Key, Item>
      ? Map<Key, WalkRest<Item, Rest>>
      : ReadonlyMap<Key, WalkRest<Item, Rest>>
    : T extends ReadonlySet<infer Item>
      ? T extends Set<Item>
        ? Set<WalkRest<Item, Rest>>
        : ReadonlySet<WalkRest<Item, Rest>>
      : T;

// Whether a walked type has come to `never` on its path, so that no value has it.
type IsDead<T, P> = [T] extends [never]
  ? true
  : P extends null
    ? false
    : Head<P> extends '*'
      ? { [K in SureKeys<T>]: IsDead<T[K], Tail<P>> }[SureKeys<T>]
      : unknown extends T
        ? false
        : IsDead<Child<T, Head<P>>, Tail<P>>;

// The keys that `*` is sure to read. An array or a record may be empty, and then passes.
type SureKeys<T> = keyof T & RequiredKeys<T> & (T extends HasValues | Primitive ? `${number}` : unknown);
