/** What an object is intersected with to split it into the cases of a rule. It does not depend on the object's type. */
export type CasePatches<Keys extends PropertyKey, Rule> = Rule extends 'at least one'
  ? AnyOnePatches<Keys> | OnlyOnePatches<Keys>
  : Rule extends 'at most one'
    ? OnlyOnePatches<Keys> | AbsentPatch<Keys>
    : Rule extends 'exactly one'
      ? OnlyOnePatches<Keys>
      : PresentPatch<Keys> | AbsentPatch<Keys>;

type AnyOnePatches<Key extends PropertyKey> = Key extends unknown ? PresentPatch<Key> : never;

type OnlyOnePatches<Key extends PropertyKey, Keys extends PropertyKey = Key> = Key extends unknown
  ? PresentPatch<Key> & AbsentPatch<Exclude<Keys, Key>>
  : never;

// An intersection is `readonly` only where both sides are, and optional likewise, so the object decides. The tuples
// are name hiders.
type PresentPatch<Keys extends PropertyKey> = [{ readonly [K in Keys]: {} }][0];

type AbsentPatch<Keys extends PropertyKey> = [{ readonly [K in Keys]?: null | undefined }][0];
