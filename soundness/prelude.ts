// What the generated cases import. It is only compiled, and shares no type with the library.

export declare const sym: unique symbol;
export type Id = string & { readonly brand: 'id' };
/** A string of four characters, as every generated one is unless it is empty. A path can index it. */
export type Chars<Text> = Text & Record<0 | 1 | 2 | 3, string>;
export declare enum Tone {
  Loud = 'loud',
  Blank = '\t\n\u00a0\ufeff',
}
export type Callback = () => void;
export declare class Secret {
  private secret;
  touch(): void;
}

export declare function given<T>(): T;

/** Compiles if the real value, whose narrowest type is `Real`, is one of the `Claimed` type. */
export declare function holds<Claimed, Real extends Claimed>(): Real;

/** Compiles if the real value is not one of the `Claimed` type. */
export declare function refuses<Claimed, Real>(...misfit: [Real] extends [Claimed] ? [never] : []): void;

/** Compiles if no member of `Proved` has a string key that every member of `Input` lacks. */
export declare function addsNoKey<Input, Proved>(...added: NamesOf<Proved> extends NamesOf<Input> ? [] : [never]): void;

type NamesOf<T> = T extends unknown ? `${keyof T & (string | number)}` : never;

/** Compiles if `T` is never `null` or `undefined`. */
export declare function present<T extends {}>(): T;

/** The type that a one-sided guard marked. The mark has no run-time existence, so `*` does not read it. */
export type Unmarked<T> = 0 extends 1 & T
  ? T
  : T extends { [Symbol.unscopables]?: { passed?: (input: infer Input) => unknown } }
    ? unknown extends Input
      ? T
      : Input & {}
    : T;

/** What reading along `Steps` gives, with `undefined` wherever a step may find nothing. */
export type Read<T, Steps> = 0 extends 1 & T
  ? never
  : Steps extends [infer Step, ...infer Rest]
    ? T extends {}
      ? Step extends '*'
        ? ReadEach<T, Rest>
        : Read<Member<T, Step>, Rest>
      : undefined
    : T;

type Member<T, Step> = Step extends keyof T
  ? T[Step]
  : `${Step & number}` extends infer Name extends keyof T
    ? T[Name]
    : undefined;

// A missing optional key is no element. Neither is a member of a primitive, a date or a function.
type ReadEach<T, Rest> = T extends string | number | bigint | boolean | Date | Callback
  ? never
  : T extends readonly unknown[]
    ? Read<Required<T>[number], Rest>
    : T extends Values<infer A, infer B, infer C, infer D>
      ? Read<A & B & C & D, Rest>
      : Read<Required<T>[keyof T], Rest>;

// An intersection of maps or sets has an overload for each, and its values fit them all.
interface Values<A, B, C, D> {
  values(): Iterable<A>;
  values(): Iterable<B>;
  values(): Iterable<C>;
  values(): Iterable<D>;
}
