// Generic functions as a library writes them, with no cast. Each is called with a generated type.
import { listOf, result, rootShape, subject, type Call } from './case.js';
import { pathsInto, precisionOf } from './paths.js';
import { anyShape, keyText, objectShape } from './shapes.js';

const wrap = (source: string): string => `const wrap = ${source};\n`;

const forwardsPaths: Call = (context) => {
  const item = rootShape(context.random);
  const { value, head } = subject(context, listOf(item));
  const paths = pathsInto(item, context.random);
  const source = `<T, const Paths extends N.Path[]>(items: readonly T[], ...paths: N.CheckedPaths<T, Paths>):
    N.Proved<T, Paths>[] => N.whereNotNull(items, ...paths)`;
  const real = context.N.whereNotNull(value, ...paths.values);
  return (
    head + wrap(source) + result(`wrap(value, ${paths.text})`, real, precisionOf('(typeof result)[number]', paths))
  );
};

const takesKey: Call = (context) => {
  const { N, random } = context;
  const item = objectShape(random, 2);
  const { value, head } = subject(context, listOf(item));
  // A key that holds a dot would be read as a path.
  const keys = item.fields.map(({ key }) => key).filter((key) => key !== 'x.y');
  if (keys.length === 0) return head;
  const [key, other] = random.list(2, 2, () => random.pick(keys));
  const argument = random.chance(70) ? keyText(key) : `given<boolean>() ? ${keyText(key)} : ${keyText(other)}`;
  const body = random.pick([
    'N.whereNotNull(items, key)',
    'items.filter(N.notNullAt(key))',
    'items.flatMap((item) => (N.hasNotNull(item, key) ? [item] : []))',
  ]);
  const source = `<T, K extends keyof T>(items: readonly T[], key: K) => ${body}`;
  return head + wrap(source) + result(`wrap(value, ${argument})`, N.whereNotNull(value, key));
};

const copies: Call = (context) => {
  const [name, type] = context.random.pick([
    ['omitNullish', 'OmitNullish<T>'],
    ['nullToUndefined', 'NullToUndefined<T>'],
    ['undefinedToNull', 'UndefinedToNull<T>'],
    ['omitNullishDeep', 'OmitNullishDeep<T>'],
    ['omitUndefinedDeep', 'OmitNullishDeep<T, undefined>'],
  ] as const);
  const { value, head } = subject(context, objectShape(context.random, 2));
  const source = `<T extends object>(value: T): N.${type} => N.${name}(value)`;
  return head + wrap(source) + result('wrap(value)', context.N[name](value));
};

const widens: Call = (context) => {
  const { random } = context;
  const type = random.pick([
    'NullableProps',
    'OptionalProps',
    'NullableDeep',
    'OptionalDeep',
    'InitOnly',
    'InitRequiredForNotNull',
  ]);
  const { value, head } = subject(context, anyShape(random, 2));
  return head + wrap(`<T>(value: T): N.${type}<T> => value`) + result('wrap<typeof value>(value)', value);
};

// A copy that lacks some members, or holds an absent value in their place.
const loosens: Call = (context) => {
  const { random } = context;
  const type = random.pick(['AllOptional', 'AllNullable']);
  const absent = random.pick([null, undefined]);
  const { value, head } = subject(context, objectShape(random, 2, ['literal', 'interface', 'data']));
  const copy = { ...(value as object) };
  for (const key of random.some(Reflect.ownKeys(copy), 40)) {
    if (type === 'AllOptional' && random.chance(50)) Reflect.deleteProperty(copy, key);
    else Reflect.set(copy, key, absent);
  }
  return head + wrap(`<T>(value: T): N.${type}<T, ${absent}> => value`) + result('wrap<Input>(value)', copy);
};

// No function makes a value of these types, so the compiler is asked directly what the wrapper took on trust.
const narrows: Call = (context) => {
  const { random } = context;
  const type = random.pick(['NonNullableProps', 'NonNullableDeep', 'InitRequired', 'ExclusiveUnion']);
  const { head } = subject(context, anyShape(random, 2));
  const check = `const same: typeof value = given<N.${type}<typeof value>>();`;
  return head + wrap(`<T>(value: N.${type}<T>): T => value`) + check;
};

// The caller's `T` has more members than the constraint, a narrower type at one key, and no `extra`.
const constrained: Call = (context) => {
  const { N, random } = context;
  const shape = objectShape(random, 2, ['literal', 'interface', 'data']);
  const { value, head } = subject(context, shape);
  const keys = shape.fields.map(({ key }) => key).filter((key) => key === 'a' || key === 'b' || key === 'c');
  if (keys.length === 0) return head;
  const key = random.pick(keys);
  const [body, real] = random.pick<[string, unknown]>([
    [`N.hasNotNull(given, '${key}') ? given : null`, N.hasNotNull(value, key) ? value : null],
    [`N.whereNotNull([given], '${key}')`, N.whereNotNull([value], key)],
    [`N.whereNotNull([given], '${key}').map((each) => each.${key})`, N.mapNotNull([value], (each: never) => each[key])],
    ['N.withDefaults(given, { extra: 1 })', N.withDefaults(value, { extra: 1 })],
    ['N.withDefaults(given, { extra: 1 }).extra', 1],
    ['N.omitNullish(given)', N.omitNullish(value)],
    [`N.omitNullish(given).${key}`, N.omitNullish(value)[key]],
  ]);
  const type = random.pick(['T', 'T', 'Partial<T>', 'Readonly<T>', 'N.AllOptional<T>']);
  const constraint = `{ ${key}?: Input['${key}'] | symbol | null; extra?: number }`;
  return head + wrap(`<T extends ${constraint}>(given: ${type}) => ${body}`) + result('wrap<Input>(value)', real);
};

/** Each kind of wrapper. */
export const WRAPPERS: Call[] = [forwardsPaths, takesKey, copies, widens, loosens, narrows, constrained];
