import type { Flat, IsBareArray } from '../generic/type-tools.js';
import type { Picked, WithNarrowerMembers } from './with-narrower-members.js';
import type { IndexOf, RequireSlots } from './tuple-tools.js';

/** `T` without the `?` of each `Key`. */
export type WithRequiredKeys<T, Key> = T extends readonly unknown[]
  ? IsBareArray<T> extends true
    ? Elements<RequireSlots<T, Slots<T, Key>>, Required<T>, Slots<T, Key>>
    : WithNarrowerMembers<T, Required<Pick<T, Exclude<Key, number> & keyof T>>>
  : WithNarrowerMembers<T, Flat<Required<Picked<T, Key>>>>;

type Slots<T, Key> = Extract<keyof T, `${IndexOf<Key>}`>;

// The elements before a required one exist too, but only the named ones lose the `undefined` of being optional.
type Elements<Tuple, Full, Named> = Tuple extends unknown
  ? { [I in keyof Tuple]: I extends Named ? Full[I & keyof Full] : Tuple[I] }
  : never;
