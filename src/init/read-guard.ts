import { throwIfAny } from '../core/null-error.js';

/** The getter and setter of a member. */
export interface Accessor {
  get(this: object): unknown;
  set(this: object, value: unknown): void;
}

/**
 * Checks the reads of one late member, on every instance.
 *
 * It stores no value and changes none, so other decorators see just what was written. An accessor holds `undefined`
 * until it is set, so the guard only has to remember where `undefined` was written.
 */
export class ReadGuard {
  private readonly givenUndefined = new WeakSet<object>();
  private readonly beingWritten: object[] = [];

  constructor(private readonly name: PropertyKey) {}

  wasGivenUndefined(instance: object): boolean {
    return this.givenUndefined.has(instance);
  }

  /** An accessor that passes everything on to `inner`, but throws on a read that comes before any write. */
  around(inner: Accessor): Accessor {
    return { get: this.checkingReads(inner.get), set: this.notingWrites(inner.set) };
  }

  notingWrites(set: Accessor['set']): Accessor['set'] {
    const { givenUndefined, beingWritten } = this;
    return function (value: unknown): void {
      // Noted before the write, because observers that run during it may ask.
      const isFirstUndefined = value === undefined && !givenUndefined.has(this);
      if (isFirstUndefined) givenUndefined.add(this);
      beingWritten.push(this);
      try {
        set.call(this, value);
      } catch (refusal) {
        if (isFirstUndefined) givenUndefined.delete(this);
        throw refusal;
      } finally {
        beingWritten.pop();
      }
    };
  }

  private checkingReads(get: Accessor['get']): Accessor['get'] {
    const { name, givenUndefined, beingWritten } = this;
    return function (): unknown {
      const value = get.call(this);
      const isUnset = value === undefined && !givenUndefined.has(this);
      // Another decorator's setter may read the old value, even on the first write.
      if (isUnset && !beingWritten.includes(this)) throwIfAny([name], 'Not initialized');
      return value;
    };
  }
}

/** Whether a descriptor, or what a standard decorator is given, has both a getter and a setter. */
export function isAccessor(candidate: Partial<Accessor> | undefined): candidate is Accessor {
  return typeof candidate?.get === 'function' && typeof candidate.set === 'function';
}
