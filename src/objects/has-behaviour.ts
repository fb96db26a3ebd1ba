import { holdersOf } from './members.js';

/** Whether the class of an object has methods or accessors of its own. They may rest on state that a copy would lack. */
export function hasBehaviour(value: object, builtIn: string): boolean {
  const prototype = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === Array.prototype) return false;
  const prototypes = holdersOf(value).slice(1);
  // The last prototype of a `Map`, say, is the built-in's.
  if (builtIn !== 'Object' && builtIn !== 'Tagged') prototypes.pop();
  return prototypes.some((each) => Reflect.ownKeys(each).some((key) => key !== 'constructor'));
}
