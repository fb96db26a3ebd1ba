import type { Members } from '../core/members.js';
import type { Misuse } from '../core/misuse.js';
import { throwIfAny } from '../core/null-error.js';
import { declaredOn, type LateMember } from './late-members.js';

// The accessor's own storage holds `undefined` until it is set, so a written `undefined` is stored as this.
const UNDEFINED = {};

/**
 * Decorates an `accessor` that is set after construction: reading it first throws a {@link NullError} that names it.
 *
 * Any write counts as setting it. It works under standard and legacy decorators, and is refused on a plain field.
 *
 * @example
 * ```ts
 * import { lateinit } from 'nullwise';
 *
 * class Service {
 *   @lateinit accessor port!: number;
 * }
 * const service = new Service();
 * service.port; // throws: NullError: Not initialized: port
 * service.port = 0;
 * service.port; //=> 0
 * ```
 * @group Initialisation
 */
export function lateinit<This, Value>(
  target:
    ClassAccessorDecoratorTarget<This, Value> | Misuse<'@lateinit needs an accessor: add `accessor` before the name'>,
  context: ClassAccessorDecoratorContext<This, Value>,
): ClassAccessorDecoratorResult<This, Value>;
/**
 * The form that `experimentalDecorators` calls.
 *
 * @group Initialisation
 */
export function lateinit<Value>(target: object, key: string | symbol, descriptor: TypedPropertyDescriptor<Value>): void;
export function lateinit(
  target: object,
  context: ClassAccessorDecoratorContext | string | symbol,
  descriptor?: object,
): object {
  const isStandard = typeof context === 'object';
  const name = isStandard ? context.name : context;
  const { get, set }: PropertyDescriptor = (isStandard ? context.kind === 'accessor' && target : descriptor) || {};
  if (!get || !set) throw new TypeError(`@lateinit needs an accessor: add \`accessor\` before ${String(name)}`);

  const member: LateMember = {
    name,
    read: isStandard ? context.access.get : (instance) => (instance as Members)[name],
  };
  if (!isStandard) declaredOn(target).add(member);
  return {
    ...descriptor,
    get(): unknown {
      const stored = get.call(this);
      if (stored === undefined) throwIfAny([name], 'Not initialized');
      return stored === UNDEFINED ? undefined : stored;
    },
    set(value: unknown): void {
      set.call(this, value === undefined ? UNDEFINED : value);
    },
    // A standard decorator is not given its class, and first meets it here. A legacy descriptor ignores this member.
    init(value: unknown): unknown {
      declaredOn(typeof this === 'function' ? this : Object.getPrototypeOf(this)).add(member);
      return value;
    },
  };
}
