import type { Nullish } from '../core/nullish.js';
import type { HasNoIndex } from '../generic/type-tools.js';
import type { Head, Tail } from './path.js';

/** Whether each step of `P` is a named key of every object on the way: no array, record, `*` or choice of members. */
export type IsPlain<T, P> = T & {} extends never
  ? false
  : false extends IsFixed<T>
    ? false
    : Head<P> extends '*'
      ? false
      : Head<P> extends infer Key extends keyof (T & {})
        ? Tail<P> extends null
          ? true
          : IsPlain<(T & {})[Key], Tail<P>>
        : false;

type IsFixed<T> = T extends Nullish ? never : T extends readonly unknown[] ? false : HasNoIndex<T>;
