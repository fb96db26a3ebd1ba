// In Node, Lit brings its own stand-in for HTMLElement.
import assert from 'node:assert/strict';
import { ReactiveElement, type PropertyValues } from 'lit';
import { property, state } from 'lit/decorators.js';
import { assertInitialized, isInitialized, lateinit } from 'nullwise';

const unset = { name: 'NullError', paths: ['user'] };

let isLegacy = false;
const detectKind: any = (_target: unknown, contextOrKey: unknown) => {
  isLegacy = typeof contextOrKey === 'string';
};

class Recorder extends ReactiveElement {
  @detectKind oldValues: unknown[] = [];
  override createRenderRoot(): HTMLElement {
    return this;
  }
  override updated(changes: PropertyValues): void {
    this.oldValues.push(changes.get('user'));
  }
}
class Above extends Recorder {
  @lateinit @property() accessor user!: string | undefined;
}
class Below extends Recorder {
  @property() @lateinit accessor user!: string | undefined;
}
class BelowState extends Recorder {
  @state() @lateinit accessor user!: string | undefined;
}

for (const [index, Element] of [Above, Below, BelowState].entries()) {
  customElements.define(`user-card-${index}`, Element);

  const element = new Element();
  assert.equal(isInitialized(element, 'user'), false);
  assert.throws(() => assertInitialized(element), unset);
  element.user = 'Ada';
  element.connectedCallback();
  for (const user of [undefined, 'Bob']) {
    await element.updateComplete;
    element.user = user;
    assert.equal(element.user, user);
    assertInitialized(element);
  }
  await element.updateComplete;
  assert.deepEqual(element.oldValues, [undefined, 'Ada', undefined]);

  const blank = new Element();
  blank.user = undefined;
  assert.deepEqual([blank.user, isInitialized(blank, 'user')], [undefined, true]);

  // Lit reads every property at the first update.
  const early = new Element();
  early.connectedCallback();
  if (isLegacy && Element !== Above) {
    await early.updateComplete;
    assert.equal(early.user, undefined);
  } else {
    await assert.rejects(early.updateComplete, unset);
    assert.throws(() => early.user, unset);
  }
}

for (const Element of [Above, Below]) {
  const element = new Element();
  element.attributeChangedCallback('user', null, 'Ada');
  assert.equal(element.user, 'Ada');
}

console.log('passed');
