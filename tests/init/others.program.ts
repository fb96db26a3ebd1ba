// lateinit beside each kind of decorator, in both orders. Compiled and run under standard and legacy decorators.
import assert from 'node:assert/strict';
import { assertInitialized, isInitialized, lateinit } from 'nullwise';

const unset = (...paths: string[]) => ({ name: 'NullError', paths });
type Accessor = { get(this: any): unknown; set(this: any, value: unknown): void };

let isLegacy = false;

/** A decorator of either kind that replaces a getter, a setter or both. */
const decorator =
  (replace: (inner: Accessor) => Partial<Accessor>): any =>
  (target: any, contextOrKey: unknown, descriptor: any) => {
    isLegacy = typeof contextOrKey !== 'object';
    return isLegacy ? { ...descriptor, ...replace(descriptor) } : replace(target);
  };

const seen: unknown[] = [];

const passesOn = decorator((inner) => ({
  get() {
    return inner.get.call(this);
  },
  set(value) {
    seen.push(value);
    inner.set.call(this, value);
  },
}));

const readsOldValue = decorator((inner) => ({
  set(value) {
    inner.get.call(this);
    seen.push(value);
    inner.set.call(this, value);
  },
}));

const keepsValue = decorator(() => {
  const values = new WeakMap();
  return {
    get() {
      return values.get(this);
    },
    set(value) {
      seen.push(value);
      values.set(this, value);
    },
  };
});

function pairedWith(other: any) {
  class Above {
    @lateinit @other accessor value!: unknown;
  }
  class Below {
    @other @lateinit accessor value!: unknown;
  }
  return { Above, Below };
}

function checkFully(Class: new () => { value: unknown }): void {
  for (const values of [[0], [null], [undefined], [1, undefined, 2]]) {
    const [one, other] = [new Class(), new Class()];
    seen.length = 0;
    for (const value of values) {
      one.value = value;
      assert.deepEqual([one.value, isInitialized(one, 'value')], [value, true]);
      assertInitialized(one);
    }
    assert.deepEqual(seen, values);
    assert.throws(() => other.value, unset('value'));
    assert.throws(() => assertInitialized(other), unset('value'));
    assert.equal(isInitialized(other, 'value'), false);
  }
}

for (const other of [passesOn, readsOldValue, keepsValue]) checkFully(pairedWith(other).Above);
checkFully(pairedWith(passesOn).Below);

if (isLegacy) {
  // lateinit sees neither reads nor writes here.
  const hidden = new (pairedWith(keepsValue).Below)();
  assert.deepEqual([hidden.value, isInitialized(hidden, 'value')], [undefined, false]);
  assert.throws(() => assertInitialized(hidden), unset('value'));
  hidden.value = 0;
  assert.equal(isInitialized(hidden, 'value'), true);
  assertInitialized(hidden);

  // Nothing tells this read from an early one.
  assert.throws(() => (new (pairedWith(readsOldValue).Below)().value = 1), unset('value'));
} else {
  for (const other of [readsOldValue, keepsValue]) {
    checkFully(pairedWith(other).Below);
    // The first instance is of a subclass.
    checkFully(class extends pairedWith(other).Below {});

    class Static {
      @other @lateinit static accessor value: unknown;
    }
    assert.throws(() => Static.value, unset('value'));
    Static.value = undefined;
    assertInitialized(Static);
  }

  // A subclass's member that is not late stays unchecked.
  class NotLate extends pairedWith(keepsValue).Below {
    override accessor value: unknown = undefined;
  }
  assert.equal(new NotLate().value, undefined);

  // So does a base class's.
  class Early {
    accessor value: unknown = undefined;
  }
  class Later extends Early {
    @readsOldValue @lateinit override accessor value: unknown = undefined;
  }
  checkFully(Later);
  assert.equal(new Early().value, undefined);
}

// A write that another decorator refuses or drops sets nothing.
const refuses = decorator(() => ({
  set() {
    throw new RangeError('refused');
  },
}));
for (const Class of Object.values(pairedWith(refuses))) {
  for (const value of [1, undefined]) {
    const instance = new Class();
    assert.throws(() => (instance.value = value), RangeError);
    assert.throws(() => instance.value, unset('value'));
  }
}
for (const Class of Object.values(pairedWith(decorator(() => ({ set() {} }))))) {
  const instance = new Class();
  instance.value = 1;
  assert.throws(() => instance.value, unset('value'));
}

// While one instance is written, another is still checked.
const { Above: Peeking } = pairedWith(
  decorator(() => ({
    set() {
      new Peeking().value;
    },
  })),
);
assert.throws(() => (new Peeking().value = 1), unset('value'));

// A subclass may declare the member again, and a field may hide it.
class Base {
  @lateinit accessor value!: unknown;
}
class Again extends Base {
  @lateinit override accessor value: unknown = undefined;
}
const again = Object.freeze(new Again()) as Again;
assert.throws(() => assertInitialized(again), unset('value'));
again.value = undefined;
assertInitialized(again);

const shadowed = Object.defineProperty(new Base(), 'value', { value: undefined, writable: true });
assert.throws(() => assertInitialized(shadowed), unset('value'));
shadowed.value = 0;
assertInitialized(shadowed);

class Numbered {
  @lateinit accessor 0!: unknown;
}
const numbered = new Numbered();
numbered[0] = undefined;
assert.equal(isInitialized(numbered, 0), true);

console.log('passed');
