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
  const own = Reflect.ownKeys(value).filter((key) => !isHiddenSymbol(value, key));
  return [...own, ...prototypes.flatMap(membersFrom)];
}

function membersFrom(prototype: object): PropertyKey[] {
  return Reflect.ownKeys(prototype).filter((key) => {
    if (!isHiddenSymbol(prototype, key)) return key !== 'constructor';
    // A class hides its methods and accessors too. What a library notes on a class is an object.
    return typeof Object.getOwnPropertyDescriptor(prototype, key)?.value !== 'object';
  });
}

/** Whether an own key is a symbol that is not enumerable. That is no data: libraries such as MobX keep notes there. */
export function isHiddenSymbol(value: object, key: PropertyKey): boolean {
  return typeof key === 'symbol' && !isEnumerable(value, key);
}

/** Whether every object inherits a member of this name, such as `constructor` or `__proto__`. */
export function isUniversal(key: PropertyKey): boolean {
  return key in Object.prototype;
}

/** Whether a value can name a member. */
export function isKey(value: unknown): value is PropertyKey {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'symbol';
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

/** Assigns a member of any object, but `__proto__` stays data, and a frozen prototype does not stand in the way. */
export function setMember(target: object, key: PropertyKey, value: unknown): void {
  if (key === '__proto__' || inheritsReadOnly(target, key)) defineMember(target, key, value);
  else (target as Members)[key] = value;
}

function inheritsReadOnly(target: object, key: PropertyKey): boolean {
  for (let holder: object | null = target; holder !== null; holder = Object.getPrototypeOf(holder)) {
    const member = Object.getOwnPropertyDescriptor(holder, key);
    if (member !== undefined) return holder !== target && member.writable === false;
  }
  return false;
}

/** Gives a new plain object a member. It does what {@link defineMember} does, several times faster. */
export function addMember(copy: object, key: string, value: unknown): void {
  if (key === '__proto__') return defineMember(copy, key, value);
  try {
    (copy as Members)[key] = value;
  } catch {
    // Where `Object.prototype` is frozen, a key such as `constructor` cannot be assigned.
    defineMember(copy, key, value);
  }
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
