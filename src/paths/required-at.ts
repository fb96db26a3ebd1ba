import type { Allowed } from './check/allowed.js';
import type { ChangedAt } from './last-step.js';

/**
 * `T` in which the last step of a {@link Path} must be written. A union of paths means all of them.
 *
 * It removes only that `?`: the member may still be `null`, and the steps before it stay as they are. To rule out null
 * all along the path, use {@link NonNullableAt}. Use `*` to reach into the elements of an array or a record.
 *
 * @example
 * ```ts
 * import type { RequiredAt } from 'nullwise';
 *
 * type Order = { ship?: { zip?: string | null } };
 * type Zipped = RequiredAt<Order, 'ship.zip'>; // type: { ship?: { zip: string | null } }
 * ```
 * @typeParam T - The type to change.
 * @typeParam P - A path, or a union of paths.
 * @group Paths
 */
export type RequiredAt<T, P extends keyof Allowed<T, P> | readonly (keyof Allowed<T, P>)[]> = T | P extends unknown
  ? ChangedAt<T, P, 'required'>
  : never;
