import type { Nullish } from '../core/nullish.js';
import type { IfGeneric } from '../generic/if-generic.js';
import type { Flat, IsMappable } from '../generic/type-tools.js';
import type { KeyHint } from '../messages/key-hint.js';
import type { NonNullableProps } from '../shapes/non-nullable-props.js';
import type { WithNarrowerMembers } from '../shapes/with-narrower-members.js';

/**
 * A `T` whose members at `Keys` are not null whenever its `Flag` is `When`. In C# this is `[MemberNotNullWhen]`.
 *
 * It is a discriminated union, so `Flag` must be a boolean or a union of literals.
 *
 * @example
 * ```ts
 * import type { MemberNotNullWhen } from 'nullwise';
 *
 * type Fields = { ok: boolean; value: number | null };
 * type Option = MemberNotNullWhen<Fields, 'ok', true, 'value'>;
 * type WhenOk = Extract<Option, { ok: true }>['value']; // type: number
 * type Otherwise = Extract<Option, { ok: false }>['value']; // type: number | null
 * ```
 * @typeParam T - The object.
 * @typeParam Flag - The key of the flag.
 * @typeParam When - The value of the flag for which the members are set.
 * @typeParam Keys - The keys of those members.
 * @typeParam N - What is ruled out: `null`, `undefined` or, by default, both.
 * @group Contracts
 */
export type MemberNotNullWhen<
  T,
  Flag extends keyof T,
  When extends T[Flag],
  Keys extends keyof T | KeyHint<T, Keys>,
  N extends Nullish = null | undefined,
> = T extends unknown
  ? (Flagged<NonNullableProps<T, Keys & keyof T, N>, Flag, When & T[Flag]> | Flagged<T, Flag, Exclude<T[Flag], When>>) &
      IfGeneric<T | Flag | Keys, T, unknown>
  : never;

// An optional flag stays optional in the case that takes `undefined`.
type Flagged<T, Flag, Value> = [Value] extends [never]
  ? never
  : T extends unknown
    ? FlatWithNarrowerMembers<
        T,
        undefined extends Value
          ? FlagHolding<T, Flag & keyof T, Value>
          : Required<FlagHolding<T, Flag & keyof T, Value>>
      >
    : never;

type FlagHolding<T, Flag extends keyof T, Value> = { [K in Flag]: Value };

// Users name this type, so a declaration does not spell it out, and it can be flat for the sake of hovers.
type FlatWithNarrowerMembers<T, Members> =
  IsMappable<T> extends true ? Flat<WithNarrowerMembers<T, Members>> : WithNarrowerMembers<T, Members>;
