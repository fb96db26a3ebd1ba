/** The name of the built-in that an object is or extends, such as `'Array'` or `'Map'`, or `'Object'`. */
export function builtInOf(value: object): string {
  if (Array.isArray(value)) return 'Array';
  const prototype = Object.getPrototypeOf(value);
  if (prototype === Object.prototype && !(Symbol.toStringTag in value)) return 'Object';
  // The tag works in any realm, unlike `instanceof`. An own one is only a member, and says nothing of what the object is.
  if (Object.hasOwn(value, Symbol.toStringTag)) return 'Tagged';
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}
