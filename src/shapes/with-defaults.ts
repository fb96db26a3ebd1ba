import type { IsNullable } from '../core/is-nullable.js';
import { defineMember, readMember } from '../core/members.js';
import type { Checkable, Misuse } from '../core/misuse.js';
import type { Suggestions } from '../core/near-keys.js';
import type { IsWideKey, KeyOfAny } from '../core/type-tools.js';
import { copyMembers } from './copy-members.js';
import type { RequiredKeys } from './required-keys.js';

/**
 * `T` after each absent member has taken its value from `Defaults`.
 *
 * A default that may itself be missing or absent leaves its member nullable.
 *
 * @example
 * ```ts
 * import type { WithDefaults } from 'nullwise';
 *
 * type Options = { host: string; port?: number };
 * type Settled = WithDefaults<Options, { port: 80 }>; // type: { host: string; port: number }
 * ```
 * @group Shapes
 */
export type WithDefaults<T, Defaults> = unknown extends T
  ? T
  : T extends unknown
    ? Defaults extends unknown
      ? Filled<T & { [K in RequiredKeys<Defaults>]: unknown }, T, Defaults>
      : never
    : never;

// `Shape` gives the keys and their modifiers.
type Filled<Shape, T, Defaults> = Shape extends unknown
  ? {
      [K in keyof Shape]: K extends keyof T
        ? K extends RequiredKeys<Defaults>
          ? [IsNullable<T[K]>, K] extends [false, RequiredKeys<T>]
            ? T[K]
            : (T[K] & {}) | Defaults[K]
          : [IsNullable<T[K]>, K] extends [false, RequiredKeys<T>]
            ? T[K]
            : | T[K]
              | (K extends keyof Defaults
                  ? Defaults[K]
                  : IsWideKey<K> extends true
                    ? Defaults[K & keyof Defaults]
                    : never)
        : Defaults[K & keyof Defaults];
    }
  : never;

// An indexed table in place of a conditional type, which a generic body could not pass anything to.
type CheckedDefaults<T, Defaults> = {
  [K in keyof Defaults]: {
    key: ValueAt<T, K>;
    typo: Misuse<`${K & (string | number)} is not a key. Did you mean ${Suggestions<KeyOfAny<T>, K> & (string | number)}?`>;
  }[Verdict<T, K>];
};

type Verdict<T, K> = T extends unknown
  ? K extends keyof T
    ? 'key'
    : IsWideKey<K> extends true
      ? 'key'
      : 'typo'
  : never;

type ValueAt<T, K> = T[K & keyof T];

/**
 * Copies an object, and gives each member that is missing, `null` or `undefined` its default.
 *
 * The copy is made as {@link omitNullish} makes it. Nested objects are not merged.
 *
 * @example
 * ```ts
 * import { withDefaults } from 'nullwise';
 *
 * const options: { port?: number; retries?: number | null } = { retries: 0 };
 * const settled = withDefaults(options, { port: 80, retries: 3 }); // type: { port: number; retries: number }
 * settled; //=> { port: 80, retries: 0 }
 * ```
 * @group Shapes
 */
export function withDefaults<T extends object & Checkable, Defaults extends Partial<T> | object>(
  value: T,
  defaults: Defaults & CheckedDefaults<T, Defaults>,
): WithDefaults<T, Defaults> {
  const settled = copyMembers(value, keepAll);
  const fallbacks = copyMembers(defaults, keepAll);
  for (const key of Reflect.ownKeys(fallbacks)) {
    if (readMember(settled, key) == null) defineMember(settled, key, fallbacks[key]);
  }
  return settled as WithDefaults<T, Defaults>;
}

const keepAll = (): boolean => true;
