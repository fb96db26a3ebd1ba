// What the defaults of `withDefaults` may be.
import type { Nullish } from '../core/nullish.js';
import type { WritableMember } from '../generic/readable-key.js';
import type { Misuse } from '../messages/misuse.js';
import type { Suggestions } from '../messages/near-keys.js';
import type { IfHidden } from '../messages/private-keys.js';

/** The second parameter of `withDefaults`. It keeps the name below, which a declaration spells out. */
export type DefaultsParameter<T, Given> = DefaultsFor<T, Given>;

// Each default has the type of its member. `Given` says only which keys there are, and which may be absent.
type DefaultsFor<T, Given> = {
  [K in keyof Given]:
    | {
        key: T[DeclaredKey<T, K> & keyof T];
        typo: IfHidden<T, K, Misuse<{ noSuchKey: K; didYouMean: Suggestions<keyof T, K> }>>;
      }[KeyVerdict<T, DeclaredKey<T, K>>]
    | WritableMember<T, K>
    | (Given[K] & Nullish);
};

type KeyVerdict<T, K> = T extends unknown ? (K extends keyof T ? 'key' : 'typo') : never;

/** The key as `T` declares it. The compiler infers the key `0` of the defaults as `'0'`. */
export type DeclaredKey<T, K> = K extends `${infer Index extends number}` ? (Index extends keyof T ? Index : K) : K;
