/** The built-ins beside arrays that a deep type enters. */
export type Container = ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> | Promise<unknown>;

/** What a container holds. The keys of a `Map` are not counted. */
export type ContainerItem<T> = T extends readonly unknown[]
  ? T[number]
  : T extends ReadonlyMap<unknown, infer Item>
    ? Item
    : T extends Iterable<infer Item> | PromiseLike<infer Item>
      ? Item
      : never;

/**
 * The plain built-in that a container is or extends, with `New['item']` or `Added` in place of each item.
 *
 * The item comes in an object, whose members the compiler works out only on demand. As an argument of its own it would
 * be worked out at once, and without end for JSON.
 */
export type Refilled<T, New extends { item: unknown }, Added = never> = T extends readonly unknown[]
  ? T extends unknown[]
    ? Unwrapped<New, Added>[]
    : readonly Unwrapped<New, Added>[]
  : T extends ReadonlyMap<infer Key, unknown>
    ? T extends Map<unknown, unknown>
      ? Map<Key, Unwrapped<New, Added>>
      : ReadonlyMap<Key, Unwrapped<New, Added>>
    : T extends ReadonlySet<unknown>
      ? T extends Set<unknown>
        ? Set<Unwrapped<New, Added>>
        : ReadonlySet<Unwrapped<New, Added>>
      : T extends Promise<unknown>
        ? Promise<Unwrapped<New, Added>>
        : // A mere `Iterable` or `PromiseLike` may be something that a converter enters, or something that it does not.
          T extends Iterable<unknown>
          ? Iterable<ContainerItem<T> | Unwrapped<New, never>>
          : PromiseLike<ContainerItem<T> | Unwrapped<New, never>>;

// The compiler puts off the argument of an array or an interface only where it names an alias.
type Unwrapped<New extends { item: unknown }, Added> = [New['item'] | Added][0];

/** The plain built-in that a container is or extends. */
export type BuiltInOf<T> = Refilled<T, { item: ContainerItem<T> }>;

/** The members that a container has beside those of its built-in and the mark of a guard, or `unknown` for none. */
export type ExtrasOf<T, Key extends keyof T = Exclude<keyof T, keyof BuiltInOf<T> | typeof Symbol.unscopables>> = [
  Key,
] extends [never]
  ? unknown
  : Pick<T, Key>;
