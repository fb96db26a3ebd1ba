/** The `Keys` that `Typed` is the start of, or is one slip away from in any letter case. */
type NearKeys<Keys, Typed> =
  // An infer stop: without it, each call would spell-check every key.
  [Keys, Typed] extends [infer Candidates, infer Known] ? EachNear<Candidates, Known> : never;

type EachNear<Keys, Typed> = Keys extends string | number
  ? IsNear<Lowercase<`${Typed & (string | number)}`>, Lowercase<`${Keys}`>> extends true
    ? Keys
    : never
  : never;

// Skips the common start. After the first difference, the rest must match but for one added, dropped, changed or
// swapped letter.
type IsNear<Typed, Key> = Typed extends `${infer A}${infer TypedRest}`
  ? Key extends `${infer B}${infer KeyRest}`
    ? A extends B
      ? IsNear<TypedRest, KeyRest>
      : TypedRest extends Key | KeyRest | (KeyRest extends `${A}${infer End}` ? `${B}${End}` : never)
        ? true
        : Typed extends KeyRest
          ? true
          : false
    : TypedRest extends ''
      ? true
      : false
  : true;

/** What to offer in place of `Typed`: the near keys, or all of them if none is near. */
export type Suggestions<Keys, Typed> = [NearKeys<Keys, Typed>] extends [never] ? Keys : NearKeys<Keys, Typed>;
