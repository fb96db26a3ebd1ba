// The types that the generator makes, and their source text.
import type { Random } from './random.js';

/** The one symbol key. The prelude declares it as `sym`. */
const SYM = Symbol('sym');

export type Key = string | number | typeof SYM;

export interface Field {
  key: Key;
  shape: Shape;
  optional: boolean;
  readonly: boolean;
}

/** A literal type, an interface, a class of data only, or a class with a `#private` member and a method. */
export type Flavour = 'literal' | 'interface' | 'data' | 'secret';

export interface ObjectShape {
  kind: 'object';
  flavour: Flavour;
  fields: Field[];
}

export type Shape =
  | { kind: 'leaf'; name: Leaf }
  | ObjectShape
  | { kind: 'tuple'; readonly: boolean; required: Shape[]; optional: Shape[]; rest: Shape | undefined }
  | { kind: 'array' | 'record' | 'map' | 'set'; readonly: boolean; item: Shape }
  | { kind: 'union'; members: Shape[] };

const LEAVES = ['string', 'number', 'boolean', 'bigint', '0', "''", 'Id', 'Date', 'Callback'] as const;
type Text = "'word'" | "'    '" | "' or '" | '`${string} `' | 'Tone';
export type Leaf = (typeof LEAVES)[number] | Text | 'null' | 'undefined' | 'unknown' | 'any';

// Few keys, so that the members of a union share some.
const KEYS: Key[] = ['a', 'b', 'c', 'x.y', 0, SYM];

const leaf = (name: Leaf): Shape => ({ kind: 'leaf', name });

/** A type that is often nullable. */
export function anyShape(random: Random, depth: number): Shape {
  if (random.chance(5)) return leaf(random.pick(['unknown', 'any', 'null', 'undefined']));
  const members = random.list(1, random.chance(30) ? 3 : 1, () => presentShape(random, depth));
  members.push(...random.some([leaf('null'), leaf('undefined')], 35));
  return members.length > 1 ? { kind: 'union', members } : members[0];
}

function presentShape(random: Random, depth: number): Shape {
  if (depth === 0 || random.chance(25)) return leaf(random.pick(LEAVES));
  return containerShape(random, depth);
}

/** A type with members or elements. */
export function containerShape(random: Random, depth: number): Shape {
  const child = (): Shape => anyShape(random, depth - 1);
  const readonly = random.chance(30);
  if (random.chance(55)) return objectShape(random, depth);
  if (random.chance(55))
    return { kind: random.pick(['array', 'array', 'record', 'map', 'set']), readonly, item: child() };
  const optional = random.chance(25) ? random.list(1, 2, child) : [];
  return {
    kind: 'tuple',
    readonly,
    required: random.list(1, 2, child),
    optional,
    rest: random.chance(20) ? child() : undefined,
  };
}

export function objectShape(
  random: Random,
  depth: number,
  flavours: Flavour[] = ['literal', 'literal', 'interface', 'data', 'secret'],
): ObjectShape {
  const keys = KEYS.filter((_, index) => random.chance(index < 3 ? 60 : 12));
  const fields = (keys.length > 0 ? keys : ['a']).map((key) => ({
    key,
    shape: anyShape(random, depth - 1),
    optional: random.chance(25),
    readonly: random.chance(20),
  }));
  return { kind: 'object', flavour: random.pick(flavours), fields };
}

/** A key as an expression. */
export const keyText = (key: PropertyKey): string => (typeof key === 'symbol' ? 'sym' : JSON.stringify(key));

/** A key as the name of a member. */
export const nameText = (key: PropertyKey): string =>
  typeof key === 'symbol' ? '[sym]' : /^\w+$/.test(`${key}`) ? `${key}` : keyText(key);

/** The source of a type. It adds the interfaces and classes that it needs to `declarations`. */
export function typeText(shape: Shape, declarations: string[]): string {
  const text = (child: Shape): string => typeText(child, declarations);
  const grouped = (child: Shape): string =>
    child.kind === 'leaf' || child.kind === 'object' ? text(child) : `(${text(child)})`;
  switch (shape.kind) {
    case 'leaf':
      return shape.name;
    case 'union':
      return shape.members.map(text).join(' | ');
    case 'array':
      return `${shape.readonly ? 'readonly ' : ''}${grouped(shape.item)}[]`;
    case 'record':
      return shape.readonly ? `{ readonly [key: string]: ${text(shape.item)} }` : `Record<string, ${text(shape.item)}>`;
    case 'map':
      return `${shape.readonly ? 'Readonly' : ''}Map<string, ${text(shape.item)}>`;
    case 'set':
      return `${shape.readonly ? 'Readonly' : ''}Set<${text(shape.item)}>`;
    case 'tuple': {
      const rest = shape.rest ? [`...${grouped(shape.rest)}[]`] : [];
      const elements = [...shape.required.map(text), ...shape.optional.map((each) => `${grouped(each)}?`), ...rest];
      return `${shape.readonly ? 'readonly ' : ''}[${elements.join(', ')}]`;
    }
    case 'object': {
      const members = shape.fields.map(
        (field) =>
          `${field.readonly ? 'readonly ' : ''}${nameText(field.key)}${field.optional ? '?' : ''}: ${text(field.shape)}`,
      );
      const body = `{ ${members.join('; ')} }`;
      if (shape.flavour === 'literal') return body;
      const name = `T${declarations.length}`;
      const head = {
        interface: `interface ${name}`,
        data: `declare class ${name}`,
        secret: `declare class ${name} extends Secret`,
      };
      declarations.push(`${head[shape.flavour]} ${body}`);
      return name;
    }
  }
}
