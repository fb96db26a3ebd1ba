/** An object, read and written by any key. */
export type Members = Record<PropertyKey, unknown>;

/** A value and the prototypes that it gets members from: all but `Object.prototype` and `Function.prototype`. */
export function holdersOf(value: unknown): object[] {
  const holders: object[] = [];
  let holder: object | null = Object(value);
  // The name finds `Object.prototype` in any realm.
  do holders.push(holder as object);
  while (
    (holder = Object.getPrototypeOf(holder)) &&
    typeof holder === 'object' &&
    !Object.hasOwn(holder, 'isPrototypeOf')
  );
  return holders;
}

/** Every key that the type of a value may list: own and inherited, strings and symbols. */
export function membersOf(value: unknown): PropertyKey[] {
  return holdersOf(value).flatMap((holder, depth) =>
    Reflect.ownKeys(holder).filter((key) => !depth || key !== 'constructor'),
  );
}

/** Reads a member. What every object inherits, such as `constructor` and `__proto__`, is not a member of the data. */
export function readMember(value: {}, key: PropertyKey): unknown {
  return !(key in {}) || holdersOf(value).some((holder) => Object.hasOwn(holder, key))
    ? (value as Members)[key]
    : undefined;
}

/** Sets an own member without calling a setter, so that `__proto__` stays data. */
export function defineMember(target: object, key: PropertyKey, value: unknown, enumerable: boolean = true): void {
  Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });
}

/** Whether spreading `value` would copy `key`. */
export function isEnumerable(value: object, key: PropertyKey): boolean {
  return {}.propertyIsEnumerable.call(value, key);
}
