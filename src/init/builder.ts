import type { NonNullableKeys } from '../keys/non-nullable-keys.js';
import type { RequiredKeys } from '../keys/required-keys.js';
import type { CheckedKey } from '../messages/checked-key.js';
import type { Misuse } from '../messages/misuse.js';
import type { Exact } from '../paths/path.js';
import type { InitRequiredForNotNull } from './init-required-for-not-null.js';

/**
 * An immutable builder of a `T`, whose type knows which keys are `Given` so far.
 *
 * @example
 * ```ts
 * import { builder, type Builder } from 'nullwise';
 *
 * type Order = { id: number; customer: string };
 * const forAda: Builder<Order, 'customer'> = builder<Order>().set('customer', 'Ada');
 * const order = forAda.set('id', 1).build(); // type: { id: number; customer: string }
 * order; //=> { customer: 'Ada', id: 1 }
 * ```
 * @typeParam T - The type to build.
 * @typeParam Given - The keys that are set. By default, none.
 * @group Initialisation
 */
export interface Builder<T, Given = never> {
  /** It is never there. It stops a builder from being used as one that has more members set. */
  readonly ' given'?: (key: Given) => void;

  /**
   * A new builder with one more member. A key such as `'a' | 'b'` needs a value that fits both, and `build` does not
   * count either as set.
   *
   * @param key - The key of the member.
   * @param value - Its value.
   */
  set<Key extends PropertyKey>(
    key: CheckedKey<T, Key>,
    value: [Key, 0] extends [OnlyOne<Key>, 0] ? T[Key & keyof T] : ValueFor<T, Key>,
  ): Builder<T, Given | (Exact<Key> & {})>;

  /**
   * A new plain object. It compiles once every non-nullable member is set. A nullable member that you did not set is
   * optional in the result.
   */
  build: [Missing<T, Given>] extends [never]
    ? () => Built<T, Given>
    : (
        this: Misuse<`missing member: ${Missing<T, Given> extends infer Key ? (Key extends symbol ? 'a symbol' : Key & (string | number)) : never}`>,
      ) => never;
}

type Missing<T, Given> = Exclude<NonNullableKeys<T>, Given>;

// Inferring from a parameter gives the intersection over a union of keys.
type ValueFor<T, Key> = (Key extends keyof T ? (value: T[Key]) => void : never) extends (value: infer Value) => void
  ? Value
  : never;

// `Key` if it is one key or a type parameter, and `never` if it is a union. It lets a generic body pass a `T[Key]`.
type OnlyOne<Key extends PropertyKey> = keyof { [K in Key]: Record<K, 0> }[Key];

// Members set one by one make a plain object. That is a `T`, unless `T` has private members or ties its members in a
// union.
type Built<T, Given, Plain = Pick<T, keyof T>> = [Exclude<RequiredKeys<T>, Given>, Plain] extends [never, T]
  ? T
  : InitRequiredForNotNull<Plain> & Pick<T, Given & keyof T> extends infer Members
    ? { [K in keyof Members]: Members[K] } // Not `Flat`, which a library's declarations could not name.
    : never;

// Each step points to the one before, so that `set` copies nothing.
interface Setting {
  readonly key: PropertyKey;
  readonly value: unknown;
  readonly previous: Setting | undefined;
}

/**
 * Starts a {@link Builder} of a plain object, which cannot be built while a non-nullable member is missing.
 *
 * @example
 * ```ts
 * import { builder } from 'nullwise';
 *
 * const order = builder<{ id: number; note: string | null }>();
 * const built = order.set('id', 1).build(); // type: { id: number; note?: string | null }
 * built; //=> { id: 1 }
 * ```
 * @group Initialisation
 */
export function builder<T extends object>(): Builder<T> {
  return builderAfter(undefined) as Builder<T>;
}

function builderAfter(last: Setting | undefined): object {
  return {
    set: (key: PropertyKey, value: unknown) => builderAfter({ key, value, previous: last }),
    build: () => objectOf(last),
  };
}

function objectOf(last: Setting | undefined): object {
  const entries: [PropertyKey, unknown][] = [];
  for (let step = last; step !== undefined; step = step.previous) entries.push([step.key, step.value]);
  return Object.fromEntries(entries.reverse());
}
