import type { CheckedKey } from '../messages/checked-key.js';
import type { Members } from '../objects/members.js';
import type { MaybeNullWhen } from './maybe-null-when.js';

/**
 * Looks a key up in a `Map` or `WeakMap`, and tells a stored `null` or `undefined` from a missing key.
 *
 * @example
 * ```ts
 * import { tryGet } from 'nullwise';
 *
 * const cache = new Map<string, number | null>([['a', null]]);
 * const [found, value] = tryGet(cache, 'a');
 * const stored = found ? value : 0; // type: number | null
 * stored; //=> null
 * tryGet(cache, 'b'); //=> [false, undefined]
 * ```
 * @param source - The map.
 * @param key - The key to look up.
 * @group Contracts
 */
export function tryGet<K, V, Has = never>(
  source: (ReadonlyMap<K, V> | WeakMap<K & object, V>) & { has: Has },
  // For a source with no `has` the count of arguments is wrong, which keeps this overload out of the other's errors.
  ...key: [Has] extends [never] ? [] : [key: NoInfer<K>]
): MaybeNullWhen<false, V>;
/**
 * Looks a key up among an object's own members, so that `constructor` and `__proto__` are not found in every object.
 *
 * @example
 * ```ts
 * import { tryGet } from 'nullwise';
 *
 * const counts: Record<string, number> = { a: 0 };
 * tryGet(counts, 'a'); //=> [true, 0]
 * tryGet(counts, 'constructor'); //=> [false, undefined]
 * ```
 * @param source - The object.
 * @param key - The key to look up.
 * @group Contracts
 */
export function tryGet<T extends object, Key extends PropertyKey>(
  source: T,
  key: CheckedKey<T, Key>,
): MaybeNullWhen<false, T[Key & keyof T]>;
export function tryGet(source: object, key?: unknown): MaybeNullWhen<false, unknown> {
  if (isMap(source)) return source.has(key) ? [true, source.get(key)] : [false, undefined];
  const name = key as PropertyKey;
  return Object.hasOwn(source, name) ? [true, (source as Members)[name]] : [false, undefined];
}

// A record may hold functions named `has` and `get`, but it is neither iterable nor tagged.
function isMap(source: Partial<Map<unknown, unknown>>): source is Map<unknown, unknown> {
  const isCollection = source[Symbol.iterator] != null || source[Symbol.toStringTag] != null;
  return isCollection && typeof source.has === 'function' && typeof source.get === 'function';
}
