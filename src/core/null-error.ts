import { defineMember, isObject } from '../objects/members.js';

// A registered symbol is the same in the ES module and CommonJS copies, and in every realm.
const BRAND = Symbol.for('nullwise.NullError');

/**
 * The error that a failed check throws. It names the paths that were `null` or `undefined`, and holds none of the data.
 *
 * `instanceof` recognises one from any copy of this package.
 *
 * @example
 * ```ts
 * import { assertHasNotNull, NullError } from 'nullwise';
 *
 * try {
 *   assertHasNotNull(JSON.parse('{ "id": 1, "email": null }'), 'id', 'email', 'team.name');
 * } catch (error) {
 *   if (error instanceof NullError) {
 *     error.paths; //=> ['email', 'team.name']
 *   }
 * }
 * ```
 * @group Core
 */
export class NullError extends Error {
  /** The absent paths or members, each with its steps joined by dots. It is empty for a check of a bare value. */
  declare readonly paths: readonly string[];

  /**
   * @param message - What was absent.
   * @param paths - The absent paths or members.
   */
  constructor(message: string = 'Null or undefined: the value', paths: readonly string[] = []) {
    super(message);
    this.paths = paths;
  }

  static {
    // These are set here and not declared as members, so that the class has one type in every copy of this package.
    // Assigning `name` would fail where `Error.prototype` is frozen.
    defineMember(this.prototype, 'name', 'NullError');
    defineMember(this.prototype, BRAND, true);
    Object.defineProperty(this, Symbol.hasInstance, { value: isInstance });
  }
}

/** The test behind `instanceof`: the brand for `NullError` itself, and the usual one for a subclass. */
function isInstance(this: Function, value: unknown): boolean {
  if (this === NullError) return isObject(value) && BRAND in value;
  return Function.prototype[Symbol.hasInstance].call(this, value);
}

/** Throws one error that names each of `missing`, if there is any. */
export function throwIfAny(missing: readonly PropertyKey[], problem: string = 'Null or undefined'): void {
  if (missing.length === 0) return;
  const paths = missing.map(String);
  throw new NullError(`${problem}: ${paths.join(', ')}`, paths);
}
