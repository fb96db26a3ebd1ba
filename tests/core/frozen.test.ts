import { describe, expect, test } from 'vitest';
import { printed } from '../child.js';

const FREEZE = 'for (const each of [Object, Function, Array, Error, Map, Set, Promise]) Object.freeze(each.prototype)';
const KEYS = ['constructor', 'toString', 'valueOf', 'hasOwnProperty', 'name', 'message', 'call', 'map', '__proto__'];
const ENTRIES = KEYS.map((key) => [key, 1]);
const DATA = `const keys = ${JSON.stringify(KEYS)}, data = Object.fromEntries(keys.map((key) => [key, 1]));`;

describe.each([
  ['frozen prototypes', { before: FREEZE }],
  ['frozen prototypes, through require', { before: FREEZE, load: 'require' }],
  ['frozen intrinsics', { flags: ['--frozen-intrinsics'] }],
])('with %s', (_, settings) => {
  test('a NullError has its name and paths', async () => {
    const program = `try { N.assertHasNotNull({}, 'name'); } catch (error) {
      return [error instanceof N.NullError, String(error), error.paths];
    }`;
    expect(await printed(program, settings)).toStrictEqual([true, 'NullError: Null or undefined: name', ['name']]);
  });

  test('every copy takes the keys that built-ins have', async () => {
    const program = `${DATA}
      const converters = [N.nullToUndefined, N.undefinedToNull, N.omitNullishDeep, N.omitUndefinedDeep];
      const given = (target) => Object.defineProperties(target, Object.getOwnPropertyDescriptors(data));
      const assigned = {};
      N.assignNotNull(assigned, data);
      return [
        N.omitNullish(data), N.omitUndefined(data), N.withDefaults(data, {}), N.withDefaults({}, data), assigned,
        keys.reduce((draft, key) => draft.set(key, 1), N.builder()).build(),
        ...[{}, [], new Error()].map((scope) => keys.reduce((chain, key) => chain.let(key, () => 1), M.maybe(scope)).value),
        ...converters.flatMap((convert) => convert([data, given([]), given(new Map())])),
      ].map(Object.entries);`;
    expect(await printed(program, settings)).toStrictEqual(Array(21).fill(ENTRIES));
  });

  test('assignNotNull sets the members that every function inherits', async () => {
    const program = `const target = () => {}; N.assignNotNull(target, { a: 1, call: 2, toString: 3 }); return { ...target };`;
    expect(await printed(program, settings)).toEqual({ a: 1, call: 2, toString: 3 });
  });
});

test('lateinit works where the global object is frozen too', async () => {
  const program = `
    class Service { get toString() { return this.held; } set toString(value) { this.held = value; } }
    const member = Object.getOwnPropertyDescriptor(Service.prototype, 'toString');
    Object.defineProperty(Service.prototype, 'toString', N.lateinit(Service.prototype, 'toString', member));
    const service = new Service();
    try { N.assertInitialized(service); } catch (error) {
      service.toString = 1;
      return [error.paths, N.isInitialized(service, 'toString')];
    }`;
  const before = `${FREEZE}; Object.preventExtensions(globalThis)`;
  expect(await printed(program, { before })).toStrictEqual([['toString'], true]);
});
