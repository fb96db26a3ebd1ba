// Values of the generated types, and the narrowest type of a real value.
import type { Random } from './random.js';
import { nameText, type Leaf, type ObjectShape, type Shape } from './shapes.js';

class Data {}

class Secret {
  #count = 0;
  touch(): void {
    this.#count += this.#count;
  }
}

/** The types of the strings that are no plain literal. */
const NAMED_STRINGS = new Map([
  ['id-1', 'Id'],
  ['loud', 'Tone.Loud'],
  ['\t\n\u00a0\ufeff', 'Tone.Blank'],
]);

const LEAF_VALUES: Record<Leaf, unknown[]> = {
  string: ['', 'text'],
  number: [0, NaN, 7],
  boolean: [false, true],
  bigint: [0n],
  '0': [0],
  "''": [''],
  "'word'": ['word'],
  "'    '": ['    '],
  "' or '": [' or '],
  '`${string} `': ['    ', ' or '],
  Tone: ['loud', '\t\n\u00a0\ufeff'],
  Id: ['id-1'],
  Date: [new Date(0)],
  Callback: [(): void => {}],
  null: [null],
  undefined: [undefined],
  unknown: [null, undefined, 0, { a: null }, { a: { b: 0 } }, [null]],
  any: [null, undefined, '', { a: undefined }, { a: 7 }],
};

/** A value of a type. Unless `exact`, an optional key or element may hold `undefined`. */
export function valueOf(shape: Shape, random: Random, exact: boolean): unknown {
  const value = (child: Shape): unknown => valueOf(child, random, exact);
  const loosely = (child: Shape): unknown => (!exact && random.chance(15) ? undefined : value(child));
  switch (shape.kind) {
    case 'leaf':
      return random.pick(LEAF_VALUES[shape.name]);
    case 'union':
      // Present members come first, and are favoured so that deep paths often hold.
      return value(random.chance(35) ? shape.members[0] : random.pick(shape.members));
    case 'array':
      return random.list(0, 2, () => value(shape.item));
    case 'set':
      return new Set(random.list(0, 2, () => value(shape.item)));
    case 'map':
      return new Map(random.list(0, 2, (index) => [`k${index}`, value(shape.item)]));
    case 'record':
      return Object.fromEntries(random.some(['a', 'b'], 70).map((key) => [key, value(shape.item)]));
    case 'tuple': {
      const optional = shape.optional.slice(0, random.int(0, shape.optional.length));
      const { rest } = shape;
      const tail = rest && optional.length === shape.optional.length ? random.list(0, 2, () => value(rest)) : [];
      return [...shape.required.map(value), ...optional.map(loosely), ...tail];
    }
    case 'object': {
      const fields = shape.fields.filter((field) => !field.optional || random.chance(70));
      const entries = fields.map(
        (field) => [field.key, field.optional ? loosely(field.shape) : value(field.shape)] as const,
      );
      return instanceOf(shape, entries, random);
    }
  }
}

function instanceOf({ flavour }: ObjectShape, entries: (readonly [PropertyKey, unknown])[], random: Random): object {
  if (flavour === 'data') return Object.assign(new Data(), Object.fromEntries(entries));
  if (flavour !== 'secret') return Object.fromEntries(entries);
  // Some members of a class with behaviour are getters on its prototype.
  const Class = class extends Secret {};
  const instance = new Class();
  for (const [key, value] of entries) {
    if (random.chance(50)) Object.defineProperty(Class.prototype, key, { get: () => value });
    else Object.assign(instance, { [key]: value });
  }
  return instance;
}

/**
 * The source of the narrowest type that a value has. It shares no code with the library, whose results it describes.
 */
export function exactTypeOf(value: unknown): string {
  if (typeof value === 'string') return value ? `Chars<${NAMED_STRINGS.get(value) ?? JSON.stringify(value)}>` : "''";
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'Callback';
  if (Number.isNaN(value)) return 'number';
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Date) return 'Date';
  if (Array.isArray(value)) return `[${Array.from(value, exactTypeOf).join(', ')}]`;
  if (value instanceof Map) return `Map<string, ${unionOf([...value.values()])}>`;
  if (value instanceof Set) return `Set<${unionOf([...value])}>`;

  const getters =
    value instanceof Secret ? Reflect.ownKeys(Object.getPrototypeOf(value)).filter((key) => key !== 'constructor') : [];
  const members = [...Reflect.ownKeys(value), ...getters].map(
    (key) => `${nameText(key)}: ${exactTypeOf(Reflect.get(value, key))}`,
  );
  return `${value instanceof Secret ? 'Secret & ' : ''}{ ${members.join('; ')} }`;
}

const unionOf = (values: unknown[]): string => values.map(exactTypeOf).join(' | ') || 'never';
