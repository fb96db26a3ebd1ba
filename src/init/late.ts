import { throwIfAny } from '../core/null-error.js';

/**
 * An object with a `value` that you set later. Reading it too early throws.
 *
 * @example
 * ```ts
 * import { late, type Late } from 'nullwise';
 *
 * const port: Late<number> = late('port');
 * type Value = typeof port.value; // type: number
 * port.isInitialized; //=> false
 * ```
 * @typeParam T - The type of `value`.
 * @group Initialisation
 */
export interface Late<T> {
  /** The value. Reading it before it is set throws a {@link NullError}. Any write counts as setting it. */
  value: T;
  /** Whether the value has been set. */
  readonly isInitialized: boolean;
}

/**
 * Makes a {@link Late} object, whose `value` throws if you read it before you set it. It is {@link lateinit} without a
 * class.
 *
 * @example
 * ```ts
 * import { late } from 'nullwise';
 *
 * const port = late<number>('port');
 * port.value; // throws: NullError: Not initialized: port
 * port.value = 0;
 * port.value; //=> 0
 * ```
 * @param name - The name to show in that error.
 * @group Initialisation
 */
export function late<T>(name: string): Late<T> {
  let current: T;
  let isSet = false;
  return {
    get value(): T {
      if (!isSet) throwIfAny([name], 'Not initialized');
      return current;
    },
    set value(next: T) {
      current = next;
      isSet = true;
    },
    get isInitialized(): boolean {
      return isSet;
    },
  };
}
