import { assertInitialized, isInitialized, lateinit, NullError } from 'nullwise';
import { describe, expect, test } from 'vitest';
import { PRESENT, thrownBy } from '../fixtures.js';

/** Decorates a member as `experimentalDecorators` does. */
function declareLate(prototype: object, key: string): void {
  const values = new WeakMap();
  const accessor = {
    configurable: true,
    get() {
      return values.get(this);
    },
    set(value) {
      values.set(this, value);
    },
  };
  Object.defineProperty(prototype, key, lateinit(prototype, key, accessor) as any);
}

describe('plain fields', () => {
  test('are set unless they are undefined or missing', () => {
    for (const value of [...PRESENT, null]) expect(assertInitialized({ value }, 'value')).toBeUndefined();
    const symbol = Symbol('id');
    const error = thrownBy(() => assertInitialized({ a: undefined, b: 0 } as any, 'a', 'b', 'c', symbol));
    expect([error instanceof NullError, error.message]).toEqual([true, 'Not initialized: a, c, Symbol(id)']);
  });

  test('are named after the late members, and each once', () => {
    class Service {}
    declareLate(Service.prototype, 'db');
    const service: any = new Service();
    expect(thrownBy(() => assertInitialized(service, 'url')).paths).toEqual(['db', 'url']);
    expect(thrownBy(() => assertInitialized(service, 'url', 'db', 'url')).paths).toEqual(['db', 'url']);
    service.db = undefined;
    expect(thrownBy(() => assertInitialized(service, 'url', 'db')).paths).toEqual(['url']);
  });

  test('are not what a collection hands to a callback', () => {
    for (const services of [[{}], new Set([{}]), new Map([['name', {}]])]) {
      expect(() => services.forEach(assertInitialized)).not.toThrow();
    }
    expect(Array.from([{}], assertInitialized)).toEqual([undefined]);
  });
});

test('an error that is no NullError gets through', () => {
  const broken = {
    get value() {
      throw new RangeError('broken');
    },
  };
  expect(() => assertInitialized(broken, 'value')).toThrow(RangeError);
  expect(() => isInitialized(broken, 'value')).toThrow(RangeError);
});

describe('the registry that version 0.1.0 shares', () => {
  const registry = () => (globalThis[Symbol.for('nullwise.lateinit')] ??= new WeakMap());

  test('gets entries whose `read` throws until the member is set', () => {
    class Service {}
    declareLate(Service.prototype, 'db');
    const service: any = new Service();
    const [{ name, read }] = registry().get(Service.prototype);
    expect([name, thrownBy(() => read(service)) instanceof NullError]).toEqual(['db', true]);
    service.db = undefined;
    expect(() => read(service)).not.toThrow();
  });

  test('may hold entries of only `name` and `read`, even for a member that overrides one of ours', () => {
    class Base {}
    declareLate(Base.prototype, 'db');
    class Service extends Base {
      isSet = false;
      get db() {
        if (!this.isSet) throw new NullError();
        return undefined;
      }
    }
    registry().set(Service.prototype, new Set([{ name: 'db', read: (instance) => instance.db }]));
    const service = new Service();
    expect([isInitialized(service, 'db'), thrownBy(() => assertInitialized(service)).paths]).toEqual([false, ['db']]);
    service.isSet = true;
    expect([isInitialized(service, 'db'), assertInitialized(service)]).toEqual([true, undefined]);
  });
});
