import { holdersOf } from '../objects/members.js';

const NATIVE_PROMISE = /^function Promise\(\)\s*\{\s*\[native code\]/;

/** Whether an object that calls itself a promise is one, of any realm. */
export function isPromise(value: object): value is Promise<unknown> {
  if (value instanceof Promise) return true;
  // Trying `then` on it would count as handling its rejection.
  const baseClass = holdersOf(value).at(-1)?.constructor;
  return typeof baseClass === 'function' && NATIVE_PROMISE.test(Function.prototype.toString.call(baseClass));
}
