// Compiled and run under each kind of decorator. It prints one word at its end.
import assert from 'node:assert/strict';
import { assertInitialized, isInitialized, lateinit, NullError } from 'nullwise';

const unset = (...paths: string[]) => ({ name: 'NullError', message: `Not initialized: ${paths.join(', ')}`, paths });
const key = Symbol('key');

class Base {
  @lateinit accessor value!: unknown;
  @lateinit accessor preset: number = 0;
  plain: number | undefined;
}

class Derived extends Base {
  @lateinit static accessor shared: string;
  @lateinit private accessor secret!: string;
  @lateinit accessor [key]!: string;
  open(): void {
    this.secret = '';
    this[key] = '';
  }
}

class Overriding extends Base {
  @lateinit override accessor value: unknown = undefined;
}

assert.throws(() => new Base().value, NullError);
assert.throws(() => new Base().value, unset('value'));
assert.deepEqual(
  [new Base().preset, isInitialized(new Base(), 'preset'), isInitialized(new Base(), 'plain')],
  [0, true, false],
);

for (const value of [0, '', false, NaN, null, undefined]) {
  const [one, other] = [new Base(), new Base()];
  one.value = value;
  assert.deepEqual([one.value, isInitialized(one, 'value'), isInitialized(other, 'value')], [value, true, false]);
  assertInitialized(one);
  assert.throws(() => assertInitialized(other), unset('value'));
}

const derived = new Derived();
assert.throws(() => assertInitialized(derived), unset('value', 'secret', 'Symbol(key)'));
assert.throws(() => assertInitialized(new Base()), unset('value'));
derived.open();
assert.equal(isInitialized(derived, 'secret'), true);
assert.throws(() => assertInitialized(derived), unset('value'));

const overriding = new Overriding();
overriding.value = 1;
assertInitialized(overriding);

assert.throws(() => assertInitialized(Derived), unset('shared'));
Derived.shared = '';
assertInitialized(Derived);

assert.throws(() => {
  class Plain {
    // @ts-expect-error: a field has no getter to check
    @lateinit field: string | undefined;
  }
  return Plain;
}, /add `accessor` before field/);

console.log('passed');
