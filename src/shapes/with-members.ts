import type { Flat } from '../generic/type-tools.js';

/**
 * `T` with `Members` in place of its own. It keeps the name of `T` in a hover or a declaration, which would otherwise
 * list every member.
 *
 * A key is optional, or `readonly`, only if it is so wherever it is declared.
 *
 * @example
 * ```ts
 * import type { WithMembers } from 'nullwise';
 *
 * type User = { id: number; nick?: string | null };
 * type Named = WithMembers<User, { nick: string }>; // type: { id: number; nick: string }
 * ```
 * @typeParam T - The type to change.
 * @typeParam Members - The members that take the place of its own.
 * @group Helper types
 */
export type WithMembers<T, Members> = {
  [K in keyof (T & { [M in keyof Members]: unknown })]: K extends keyof Members ? Members[K] : T[K & keyof T];
};

/** {@link WithMembers}, or a flat object if no member of `T` is left for the name to stand for. */
export type WithMembersOrFlat<T, Members> = keyof T extends keyof Members
  ? Flat<WithMembers<T, Members>>
  : WithMembers<T, Members>;
