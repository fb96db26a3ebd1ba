/** `JSON` in an engine that may have `JSON.rawJSON`. */
type JsonWithRaw = JSON & { isRawJSON?(value: unknown): boolean };

/**
 * The name of the built-in that an object is or extends, such as `'Array'` or `'Map'`, or `'Object'`. An object that
 * only calls itself an array, `Map`, `Set`, `RegExp` or `Date` is `'Tagged'`.
 */
export function builtInOf(value: object): string {
  if (Array.isArray(value)) return 'Array';
  const prototype = Object.getPrototypeOf(value);
  if (prototype === Object.prototype && !(Symbol.toStringTag in value)) return 'Object';
  if (prototype === null && (JSON as JsonWithRaw).isRawJSON?.(value)) return 'RawJSON';
  // The tag works in any realm, unlike `instanceof`. An own one is only a member, and says nothing of what the object is.
  if (Object.hasOwn(value, Symbol.toStringTag)) return 'Tagged';
  const tag = Object.prototype.toString.call(value).slice('[object '.length, -1);
  return isTrueTo(tag, value) ? tag : 'Tagged';
}

function isTrueTo(tag: string, value: object): boolean {
  switch (tag) {
    case 'Array':
      return false;
    case 'Map':
      return answersAs(Map, 'size', value);
    case 'Set':
      return answersAs(Set, 'size', value);
    case 'RegExp':
      return answersAs(RegExp, 'source', value);
    case 'Date':
      return succeeds(() => Date.prototype.getTime.call(value));
    default:
      return true;
  }
}

// The getter of a built-in throws unless it is given a real one, of any realm. An instance is asked for itself, since
// it may be a proxy that passes every call on to a real one.
function answersAs(builtIn: Function, getter: string, value: object): boolean {
  const holder: object = value instanceof builtIn ? value : builtIn.prototype;
  return succeeds(() => Reflect.get(holder, getter, value));
}

function succeeds(attempt: () => unknown): boolean {
  try {
    attempt();
    return true;
  } catch {
    return false;
  }
}
