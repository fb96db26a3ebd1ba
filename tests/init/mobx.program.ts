// MobX decorates an accessor only under standard decorators.
import assert from 'node:assert/strict';
import { autorun, configure, observable, observe } from 'mobx';
import { assertInitialized, isInitialized, lateinit } from 'nullwise';

configure({ enforceActions: 'never' });
const unset = { name: 'NullError', paths: ['user'] };

class Above {
  @lateinit @observable accessor user!: string | undefined;
}
class Below {
  @observable @lateinit accessor user!: string | undefined;
}

for (const Store of [Above, Below]) {
  const store = new Store();
  assert.throws(() => store.user, unset);
  assert.throws(() => assertInitialized(store), unset);

  const changes: unknown[] = [];
  const shown: unknown[] = [];
  observe(store, 'user', ({ oldValue, newValue }) => changes.push([oldValue, newValue]));
  autorun(() => shown.push(isInitialized(store, 'user') ? store.user : 'unset'));
  store.user = 'Ada';
  store.user = undefined;
  assert.deepEqual(changes, [
    [undefined, 'Ada'],
    ['Ada', undefined],
  ]);
  assert.deepEqual(shown, ['unset', 'Ada', undefined]);
  assertInitialized(store);

  // To MobX, a first write of `undefined` is no change.
  const blank = new Store();
  let runs = 0;
  autorun(() => [runs++, isInitialized(blank, 'user')]);
  blank.user = undefined;
  assert.deepEqual([blank.user, isInitialized(blank, 'user'), runs], [undefined, true, 1]);
}

console.log('passed');
