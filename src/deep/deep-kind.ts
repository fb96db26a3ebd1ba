import type { IsMappable, Primitive } from '../core/type-tools.js';

/** What a deep type never enters, told by shape alone. */
export type Opaque = Primitive | Function | Date | RegExp | EventTargetLike;

interface EventTargetLike {
  addEventListener: Function;
  dispatchEvent: Function;
}

/** The built-ins that a deep type enters. */
export type Container = readonly unknown[] | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> | Promise<unknown>;

/** The cheap test for data: a literal type fits an index signature, where an interface or a class must declare one. */
export interface ObjectLiteral {
  readonly [key: string]: unknown;
  readonly [Symbol.toStringTag]?: never;
}

/** Whether an interface or class is data that a deep type enters. Most built-ins have a tag, but errors have none. */
export type IsData<T> = T extends { readonly [Symbol.toStringTag]: unknown }
  ? false
  : [keyof T] extends [never]
    ? false
    : IsMappable<T> extends false
      ? false
      : [T, keyof Error] extends [Error, keyof T]
        ? false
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

type InstanceOf<Class> = Class extends { prototype: infer Instance }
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
