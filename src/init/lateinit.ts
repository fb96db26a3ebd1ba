import type { Misuse } from '../messages/misuse.js';
import { decorateLegacy } from './legacy-decorator.js';
import { isAccessor, type Accessor } from './read-guard.js';
import { decorateStandard } from './standard-decorator.js';

/**
 * Decorates an `accessor` that is set after construction: reading it first throws a {@link NullError} that names it.
 *
 * Any write counts as setting it. It works under standard and legacy decorators, and is refused on a plain field.
 * Put it above other decorators, which see only the values that were written.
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
 * @param target - The accessor, which the compiler passes.
 * @param context - The decorator's context, which the compiler passes.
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
 * @param target - The prototype or class, which the compiler passes.
 * @param key - The member's name, which the compiler passes.
 * @param descriptor - The accessor, which the compiler passes.
 * @group Initialisation
 */
export function lateinit<Value>(target: object, key: string | symbol, descriptor: TypedPropertyDescriptor<Value>): void;
export function lateinit(
  target: object,
  contextOrKey: ClassAccessorDecoratorContext | PropertyKey,
  descriptor?: object,
): object {
  if (typeof contextOrKey === 'object') {
    return decorateStandard(requireAccessor(target, contextOrKey.name), contextOrKey);
  }
  return decorateLegacy(target, contextOrKey, requireAccessor(descriptor, contextOrKey));
}

function requireAccessor(decorated: object | undefined, name: PropertyKey): Accessor {
  if (isAccessor(decorated)) return decorated;
  throw new TypeError(`@lateinit needs an accessor: add \`accessor\` before ${String(name)}`);
}
