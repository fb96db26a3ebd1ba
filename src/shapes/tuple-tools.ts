/** An array of `Element` that is `readonly` if `T` is. */
export type ArrayLikeOf<T, Element> = T extends unknown[] ? Element[] : readonly Element[];

/** Members to add to an array, `readonly` if it is. */
export type IndexPatch<T, Members> = T extends unknown[] ? Members : { readonly [K in keyof Members]: Members[K] };

/** The indexes among some keys, whether they are written `1` or `'1'`. */
export type IndexOf<Key> = Key extends number ? Key : Key extends `${infer Index extends number}` ? Index : never;

/** A tuple whose elements are required up to the last of `Slots`. Those that were optional may hold `undefined`. */
export type RequireSlots<T extends readonly unknown[], Slots> =
  T extends Record<Slots & keyof T, unknown>
    ? T
    : Split<[...T], Slots & keyof T> extends [infer Head extends unknown[], infer Tail extends unknown[]]
      ? T extends unknown[]
        ? [...Labelled<T, Head, Tail>, ...Tail]
        : readonly [...Labelled<T, Head, Tail>, ...Tail]
      : never;

/** A tuple whose elements are optional after the last of `Slots`. */
export type ReleaseSlots<T extends readonly unknown[], Slots> =
  Split<[...T], Slots> extends [infer Head extends unknown[], infer Tail extends unknown[]]
    ? T extends unknown[]
      ? [...Labelled<T, Head, Tail>, ...OptionalSlots<Tail>]
      : readonly [...Labelled<T, Head, Tail>, ...OptionalSlots<Tail>]
    : never;

// `Partial` keeps labels, but would add `undefined` to a rest element.
type OptionalSlots<T extends unknown[]> = number extends T['length']
  ? T extends [infer First, ...infer Rest]
    ? [First?, ...OptionalSlots<Rest>]
    : T
  : Partial<T>;

// Moves elements to `Head` until it holds every slot. Inferring a rest keeps its labels, but `Head` has none.
type Split<Tail extends unknown[], Slots, Head extends unknown[] = []> = [Slots] extends [keyof Head]
  ? [Head, Tail]
  : Tail extends [unknown?, ...infer Rest]
    ? Split<Rest, Slots, [...Head, Tail[0]]>
    : never;

// Takes the labels of `Head` from the start of `T`. No pattern can cut the start off a tuple with a rest element.
type Labelled<T extends readonly unknown[], Head extends unknown[], Tail extends unknown[]> = number extends T['length']
  ? Head
  : Required<T> extends readonly [...infer Start, ...Required<Tail>]
    ? { [I in keyof Start]: Head[I & keyof Head] }
    : Head;
