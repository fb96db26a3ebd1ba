import type { GenericOr } from '../generic/if-generic.js';
import type { IsBareArray, IsMappable, ObjectLiteral, Primitive } from '../generic/type-tools.js';
import type { BuiltInOf, Container, ExtrasOf } from './container-types.js';
import type { DeepLeaves } from './deep-leaves.js';
import type { IsHostObject } from './host-object.js';

/** What a deep type never enters, told by one cheap test. {@link KindOf} finds the other leaves. */
export type Leaf =
  | Primitive
  | void
  | Function
  | Date
  | RegExp
  | { addEventListener: Function; dispatchEvent: Function }
  | DeepLeaves[keyof DeepLeaves];

/**
 * The one question that the deep types share: what is `T`, which is no union and no {@link Leaf}?
 *
 * - `leaf`: it stays whole, as another built-in or a class with private members does, unless that is `Entered`.
 * - `container`: an array, `Map`, `Set` or `Promise`, or a mere `Iterable` or `PromiseLike`.
 * - `extended`: an array, `Map` or `Set` with more members.
 * - `tuple`.
 * - `literal`: an object type that may have no name, and reads best flat.
 * - `named`: an interface, a class or a record. It may be wide or recursive, so a declaration must not spell it out.
 * - `generic`: it is not known yet, and this row says how a generic body may read the result. Given all the other rows,
 *   the compiler would follow the items of the items of `T` until it ran out of memory.
 */
export type KindOf<T, Entered = never> = {
  generic: 'generic';
  [decided: number]: KindOfKnown<T, Entered>;
}[GenericOr<T>];

type KindOfKnown<T, Entered> = unknown extends T
  ? 'leaf'
  : T extends ObjectLiteral
    ? string extends keyof T
      ? 'named'
      : 'literal'
    : T extends readonly unknown[]
      ? KindOfArray<T, Entered>
      : T extends Container
        ? KindOfContainer<T, Entered>
        : KindOfInterface<T, Entered>;

type KindOfArray<T extends readonly unknown[], Entered> =
  IsBareArray<T> extends true
    ? '0' extends keyof T
      ? 'tuple'
      : 0[] extends { [I in keyof T]: 0 }
        ? 'container'
        : 'tuple'
    : KindOfExtended<T, Entered>;

type KindOfContainer<T, Entered> = T extends Map<unknown, unknown> | Set<unknown>
  ? [BuiltInOf<T>, keyof T] extends [T, keyof BuiltInOf<T>]
    ? 'container'
    : KindOfExtended<T, Entered>
  : BuiltInOf<T> extends T
    ? 'container'
    : 'leaf';

// Methods or private members make a container a class of its own.
type KindOfExtended<T, Entered, Extras = ExtrasOf<T>> = T extends Entered
  ? 'extended'
  : [IsMappable<T>, Extract<Extras[keyof Extras], Function>] extends [true, never]
    ? 'extended'
    : 'leaf';

// Most built-ins have a tag, but errors and many host objects have none.
type KindOfInterface<T, Entered> = T extends { readonly [Symbol.toStringTag]: unknown }
  ? 'leaf'
  : [keyof T] extends [never]
    ? 'leaf'
    : true extends IsError<T> | IsHostObject<T>
      ? 'leaf'
      : IsProtocol<T> extends true
        ? 'container'
        : HasPrivateMember<T> extends true
          ? T extends Entered
            ? 'named'
            : 'leaf'
          : 'named';

type IsError<T> = keyof Error extends keyof T ? (T extends Error ? true : false) : false;

type IsProtocol<T> = keyof T extends keyof Iterable<unknown> | 'then'
  ? T extends Iterable<unknown> | PromiseLike<unknown>
    ? true
    : false
  : false;

// `IsMappable` alone would read the type of each member. But `as` is handed `never` for a key that is not public.
type HasPrivateMember<T> = 'private' extends keyof { [K in keyof T as [K] extends [never] ? 'private' : never]: 0 }
  ? IsMappable<T> extends true
    ? false
    : true
  : false;
