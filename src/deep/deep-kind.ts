import type { IsMappable, Primitive } from '../core/type-tools.js';

/** What a deep type never enters, told by shape alone. */
export type Opaque = Primitive | Function | Date | RegExp | EventTargetLike;

interface EventTargetLike {
  addEventListener: Function;
  dispatchEvent: Function;
}

/** The built-ins that a deep type enters. */
export type Container = readonly unknown[] | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> | Promise<unknown>;

/** The change by which a deep type enters the `Instance`s of some classes. */
export type Enter<Instance> = [Instance] extends [never] ? never : { enter: Instance };

/** The instances of the classes that a converter was told to enter. */
export type Entered<Change> = Change extends { enter: infer Instance } ? Instance : never;

/** Whether an interface or class is data that a deep type enters. Most built-ins have a tag, but errors have none. */
export type IsData<T, Change> = T extends { readonly [Symbol.toStringTag]: unknown }
  ? false
  : [keyof T] extends [never]
    ? false
    : [T, keyof Error] extends [Error, keyof T]
      ? false
      : IsMappable<T> extends false
        ? T extends Entered<Change>
          ? true
          : false
        : [Extract<T[keyof T], Function>] extends [never]
          ? true
          : true extends IsHostObject<T>
            ? false
            : true;

// The instances of every global class that the program declares, such as `URL` and `Blob`. Reading them from
// `globalThis` needs neither the DOM's types nor Node's.
type HostObject =
  | InstanceOf<(typeof globalThis)[keyof typeof globalThis & Capitalize<string>]>
  | InstanceOf<(typeof Intl)[keyof typeof Intl]>;

/** The instances of a class, even one whose constructor is private. */
export type InstanceOf<Class> = Class extends { prototype: infer Instance }
  ? unknown extends Instance
    ? Class extends new (...args: never) => infer Made
      ? unknown extends Made
        ? never
        : Made
      : never
    : Instance
  : never;

// The keys must match too, or a host class with one method would claim every type that has a method of that name.
type IsHostObject<T, Host = HostObject> = Host extends unknown
  ? T extends Host
    ? keyof T extends keyof Host
      ? true
      : never
    : never
  : never;
