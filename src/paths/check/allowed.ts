import type { Misuse } from '../../messages/misuse.js';
import type { LikelyPaths } from './likely-paths.js';
import type { IfAlwaysNull, PathVerdict } from './verdict.js';

/**
 * Its keys are what a type parameter `P` that takes paths into `T` may be. The constraint on `P` may not work out to
 * `P`, and `keyof` hides that it does. It also makes each member of a union count.
 */
export type Allowed<T, P, Whole = P> = P extends unknown
  ? Record<
      | {
          found: PropertyKey;
          missing: SuggestionsAsKeys<LikelyPaths<T, P>> | SuggestionsAsKeys<Exclude<Whole, P>>;
        }[PathVerdict<T, P>]
      | IfAlwaysNull<T, P, PropertyKey>,
      0
    >
  : never;

type SuggestionsAsKeys<P> = P extends readonly PropertyKey[]
  ? P[number]
  : PropertyKey & (P extends Misuse<infer Reason> ? Reason : P);
