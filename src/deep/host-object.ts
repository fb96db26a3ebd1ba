/**
 * Whether `T` is an instance of a global class with methods, such as `URL` or `Blob`.
 *
 * It goes by keys first. Reading the type of a member of `T` would fail for an interface that holds a deep type of
 * itself, and would stay open for a generic one.
 */
export type IsHostObject<T> = {} extends T
  ? // With no required key, only `Object` itself is a host. That spares most options the list of hosts.
    'isPrototypeOf' extends keyof T
    ? true
    : false
  : Profile<keyof T, never> extends HostProfiles
    ? IsHostWithMethod<T>
    : false;

// The DOM's `SVGNumber` has the one key `value` and no method. Asking a `Box<V>` for a method would stay open.
type IsHostWithMethod<T> = keyof T extends 'value'
  ? false
  : [Extract<T[keyof T], Function>] extends [never]
    ? false
    : Profile<keyof T, T> extends HostProfiles
      ? true
      : false;

// Two of these fit each other only if their keys are the same, so one comparison tries every host.
// eslint-disable-next-line @typescript-eslint/no-unused-vars
interface Profile<in out Keys, out Instance> {}

type HostProfiles<Host = HostObject> = Host extends unknown ? Profile<keyof Host, Host> : never;

// Reading the classes from `globalThis` needs neither the DOM's types nor Node's.
type HostObject = InstanceOf<(typeof globalThis)[ClassName] | (typeof Intl)[keyof typeof Intl]>;

// A name all in capitals is more likely a program's own constant, whose type may be a deep type.
type ClassName =
  | Exclude<keyof typeof globalThis & Capitalize<string>, Uppercase<string>>
  | (keyof typeof globalThis & ('URL' | 'GPU'));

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
