import { copyOfKind } from '../copies/copy-of-kind.js';
import type { NullishOf } from '../core/nullish-of.js';
import type { Nullish } from '../core/nullish.js';
import type { Flat, IsWideKey, ObjectLiteral } from '../generic/type-tools.js';
import { defineMember } from '../objects/members.js';
import type { WithMembers } from '../shapes/with-members.js';

/**
 * The value of a chain after `let`: the object `T` with one more member, or the first `null` or `undefined` that the
 * chain met. It shows in generic code.
 *
 * @example
 * ```ts
 * import type { Let } from 'nullwise/maybe';
 *
 * type Scope = Let<{ id: number }, 'name', string | null>; // type: { id: number; name: string } | null
 * ```
 * @typeParam T - The scope so far, with its `null` or `undefined`.
 * @typeParam Name - The name of the new member.
 * @typeParam Value - What the step gives, with its `null` or `undefined`.
 * @group Helper types
 */
export type Let<T, Name extends PropertyKey, Value> = T extends Nullish
  ? T
  : With<T, Name, Value & {}> | NullishOf<Value>;

// A name such as `string` may or may not be the name of a member that the scope has already.
type With<T, Name extends PropertyKey, Value> = Name extends unknown
  ? IsWideKey<Name> extends true
    ? { [K in keyof T]: K extends Name ? T[K] | Value : T[K] }
    : Name extends keyof T
      ? Flat<{ [K in keyof T as K extends Name ? never : K]: T[K] } & Record<Name, Value>>
      : T extends readonly unknown[]
        ? T & { [K in Name]: Value }
        : T extends ObjectLiteral
          ? Flat<{ [K in keyof T]: T[K] } & Record<Name, Value>>
          : WithMembers<T, { [K in Name]: Value }>
  : never;

/** A copy of `scope` with one more member, or `value` itself if that is absent. */
export function extend(scope: object, name: PropertyKey, value: unknown): unknown {
  if (value == null) return value;
  // No array can take another `length`.
  const copy = Array.isArray(scope) && name === 'length' ? { ...scope } : copyOfKind(scope);
  defineMember(copy, name, value);
  return copy;
}
