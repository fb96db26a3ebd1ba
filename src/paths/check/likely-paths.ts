import type { Primitive } from '../../generic/type-tools.js';
import type { Suggestions } from '../../messages/near-keys.js';
import type { IfHidden } from '../../messages/private-keys.js';
import type { Head, Tail } from '../path.js';
import type { Child } from '../step.js';
import type { FollowStep, PathVerdict } from './verdict.js';

/** `P` if `T` has it, and otherwise the paths that were likely meant. */
export type LikelyPaths<T, P> =
  'found' extends PathVerdict<T, P>
    ? P
    : // An infer stop for a generic path.
      CorrectedSteps<T, P> extends infer Steps
      ? Written<Steps, P>
      : never;

type Written<Steps, P> = Steps extends unknown[]
  ? P extends readonly unknown[]
    ? Readonly<Steps>
    : Spelt<Steps>
  : Steps;

// Puts the likely keys in place of the first step that no member has. The later steps stay where they lead somewhere.
type CorrectedSteps<T, P, Done extends unknown[] = []> =
  'found' extends FollowStep<T, Head<P>, null>
    ? Tail<P> extends null
      ? never
      : CorrectedSteps<Child<T, Head<P>>, Tail<P>, [...Done, Head<P>]>
    : IfHidden<T, Head<P>, Suggested<T, Suggestions<StepsInto<T>, Head<P>>, Tail<P>, Done>>;

type Suggested<T, Key, Rest, Done extends unknown[]> = Key extends unknown
  ? 'found' extends FollowStep<T, Key, Rest>
    ? [...Done, Key, ...Steps<Rest>]
    : [...Done, Key]
  : never;

type Steps<P> = P extends null ? [] : [Head<P>, ...Steps<Tail<P>>];

type StepsInto<T> = T extends Primitive
  ? never
  : T extends readonly unknown[]
    ? '*' | (keyof T & `${number}`)
    : keyof T;

// A dotted string where the steps allow one, and otherwise the array form.
type Spelt<Steps> = Steps extends [infer Only]
  ? Only extends `${string}.${string}`
    ? readonly [Only]
    : Only
  : Steps extends (string | number)[]
    ? [Extract<Steps[number], `${string}.${string}`>] extends [never]
      ? Joined<Steps>
      : Readonly<Steps>
    : Readonly<Steps>;

type Joined<Steps> = Steps extends [infer Step extends string | number, ...infer Rest]
  ? Rest extends []
    ? `${Step}`
    : `${Step}.${Joined<Rest>}`
  : never;
