/** What every program may use. It is one line, so that an error in it cannot be taken for an error in a program. */
export const PRELUDE = [
  "import * as N from 'nullwise';",
  "import * as M from 'nullwise/maybe';",
  "import * as P from 'nullwise/parse';",
  'interface Row { id: string; name: string; mail: string | null; phone: string | null; nick?: string;',
  'home: { zip: string | null }; tags: (string | null)[]; ok: boolean }',
  'interface Wide extends Row { age: number }',
  'interface Held<V> extends Row { item: V | null }',
  "type Tagged = (Row & { kind: 'a'; a: number }) | (Row & { kind: 'b'; b: number });",
  "interface Styled extends Row { fill: { kind: 'flat'; colour: string } | { kind: 'fade'; from: string } }",
  'interface Entity extends Row {} declare class Entity { private secret; save(): void }',
  'type First<List extends readonly unknown[]> = List[0];',
  'type Mutable<V> = { -readonly [K in keyof V]: V[K] };',
  'type DeepPartial<V> = { [K in keyof V]?: V[K] extends object ? DeepPartial<V[K]> : V[K] };',
  'type DeepReadonly<V> = V extends object ? { readonly [K in keyof V]: DeepReadonly<V[K]> } : V;',
  'declare function given<V>(): V; declare function take<V>(value: V): void;',
].join(' ');
