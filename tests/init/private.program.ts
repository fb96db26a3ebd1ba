// Only standard decorators reach #private members.
import assert from 'node:assert/strict';
import { observable } from 'mobx';
import { assertInitialized, lateinit } from 'nullwise';

const unset = { message: 'Not initialized: #id' };

class Base {
  @lateinit accessor #id!: unknown;
  write(id: unknown): unknown {
    this.#id = id;
    return this.#id;
  }
}

class Derived extends Base {
  @lateinit accessor #id: number = 1;
  read(): number {
    return this.#id;
  }
}

// Each class has its own.
const derived = new Derived();
assert.throws(() => assertInitialized(derived), unset);
assert.deepEqual([derived.write(undefined), derived.read()], [undefined, 1]);
assertInitialized(derived);

// MobX keeps the value, and lateinit cannot go around a private member.
class Store {
  @observable @lateinit accessor #user!: string;
  open(): string {
    this.#user = 'Ada';
    return this.#user;
  }
}
const hidden = new Store();
assert.throws(() => assertInitialized(hidden), { paths: ['#user'] });
hidden.open();
assertInitialized(hidden);

console.log('passed');
