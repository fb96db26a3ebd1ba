// The walk that `OptionalAt` and `RequiredAt` share. It proves nothing, so each step on the way stays as it is.
import type { Nullish } from '../core/nullish.js';
import type { ContainerItem, Refilled } from '../deep/container-types.js';
import type { Flat, IsBareArray, IsMappable, Primitive, Within } from '../generic/type-tools.js';
import type { OptionalProps } from '../shapes/optional-props.js';
import type { WithSignatures } from '../shapes/with-narrower-members.js';
import type { IndexOf } from '../shapes/tuple-tools.js';
import type { WithRequiredKeys } from '../shapes/with-required-keys.js';
import type { Exact, Head, Tail } from './path.js';

/** What becomes of the last step: it loses its `?`, or gets one and may then hold `optional` too. */
type LastStepChange = 'required' | { optional: Nullish };

/** `T` with a `Change` at the last step of each of the `Paths`. A path such as `string` changes nothing. */
export type ChangedAt<T, Paths, Change extends LastStepChange> = Retouched<T, EachExact<Paths>, Change>;

type EachExact<P> = P extends unknown ? Exclude<Exact<P>, null> : never;

// `Change` is in the test to spare the compiler two thirds of the work of comparing two uses.
type Retouched<T, Paths, Change> = [Paths, Change] extends [never, Change]
  ? T
  : T extends Primitive
    ? T
    : T extends ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
      ? RetouchedItems<T, PathsBelow<Paths, '*'>, Change>
      : T extends object
        ? WithChangedKeys<RetouchedMembers<T, Paths, Change>, KeysNamed<T, LastSteps<Paths>>, Change>
        : T;

type RetouchedMembers<T, Paths, Change> = [KeysNamed<T, StepsOnTheWay<Paths>>] extends [never]
  ? T
  : [T, IsBareArray<T>] extends [readonly unknown[], false]
    ? RetouchedItems<T, PathsBelow<Paths, '*'>, Change>
    : Rebuilt<T, { [K in keyof T]: Retouched<T[K], PathsBelow<Paths, K>, Change> }, Change>;

type RetouchedItems<T, Paths, Change> = [Paths] extends [never]
  ? T
  : Change extends 'required'
    ? Within<Refilled<T, { item: Retouched<ContainerItem<T>, Paths, Change> }>, T>
    : Refilled<T, { item: Retouched<ContainerItem<T>, Paths, Change> }>;

// A narrower type keeps private members and overloads in an intersection. A wider one can keep only a signature.
type Rebuilt<T, Changed, Change> = Change extends 'required'
  ? IsMappable<T> extends true
    ? Changed
    : Changed & T
  : WithSignatures<T, Changed>;

type WithChangedKeys<T, Key, Change> =
  HasNoKey<Key> extends true
    ? T
    : Change extends { optional: infer N extends Nullish }
      ? T extends readonly unknown[] | Function
        ? OptionalProps<T, Key & keyof T, N>
        : Flat<OptionalProps<T, Key & keyof T, N>>
      : WithRequiredKeys<T, Key>;

// A test apart.
type HasNoKey<Key> = [Key] extends [never] ? true : false;

type LastSteps<P> = P extends unknown ? (Tail<P> extends null ? Head<P> : never) : never;

type StepsOnTheWay<P> = P extends unknown ? (Tail<P> extends null ? never : Head<P>) : never;

// The rest of each path that goes on through `Key`.
type PathsBelow<P, Key> = P extends unknown
  ? Head<P> extends '*'
    ? Exclude<Tail<P>, null>
    : Key extends Spellings<Head<P>>
      ? Exclude<Tail<P>, null>
      : never
  : never;

type KeysNamed<T, Step> = Step extends '*' ? keyof T : Spellings<Step> & keyof T;

// The steps `1` and `'1'` name the same key.
type Spellings<Step> = Step | `${Step & number}` | IndexOf<Step>;
