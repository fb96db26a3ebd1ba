/** An object, read and written by any key. */
export type Members = Record<PropertyKey, unknown>;

/** A value and the prototypes that it gets members from: all but `Object.prototype` and `Function.prototype`. */
export function holdersOf(value: unknown): object[] {
  const holders: object[] = [Object(value)];
  let prototype: unknown = Object.getPrototypeOf(holders[0]);
  while (isPrototypeOfClass(prototype)) {
    holders.push(prototype);
    prototype = Object.getPrototypeOf(prototype);
  }
  return holders;
}

function isPrototypeOfClass(prototype: unknown): prototype is object {
  if (typeof prototype !== 'object' || prototype === null) return false;
  // This member finds `Object.prototype` in any realm.
  return !Object.hasOwn(prototype, 'isPrototypeOf');
}

/** Every key that the type of a value may list: own and inherited, strings and symbols. */
export function membersOf(value: object): PropertyKey[] {
  const prototypes = holdersOf(value).slice(1);
  const inherited = prototypes.flatMap((prototype) => Reflect.ownKeys(prototype));
  return [...Reflect.ownKeys(value), ...inherited.filter((key) => key !== 'constructor')];
}

/** Whether every object inherits a member of this name, such as `constructor` or `__proto__`. */
export function isUniversal(key: PropertyKey): boolean {
  return key in Object.prototype;
}

/** The name of the member at a key: `1` and `'1'` have the same. */
export function nameOf(key: PropertyKey): string | symbol {
  return typeof key === 'number' ? String(key) : key;
}

/** Reads a member. What every object inherits is not a member of the data. */
export function readMember(value: {}, key: PropertyKey): unknown {
  if (isUniversal(key) && !holdersOf(value).some((holder) => Object.hasOwn(holder, key))) return undefined;
  return (value as Members)[key];
}

/** Assigns a member, but `__proto__` stays data. */
export function setMember(target: object, key: PropertyKey, value: unknown): void {
  if (key === '__proto__') defineMember(target, key, value);
  else (target as Members)[key] = value;
}

/** Gives an object an own member, without calling a setter. */
export function defineMember(target: object, key: PropertyKey, value: unknown, enumerable: boolean = true): void {
  Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });
}

/** Whether spreading `value` would copy `key`. */
export function isEnumerable(value: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(value, key);
}

/** Whether a value can have members of its own. */
export function isObject(value: unknown): value is object {
  return (typeof value === 'object' && value !== null) || typeof value === 'function';
}
