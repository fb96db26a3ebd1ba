// The kinds of call. Each runs the library on a generated value, and writes the source that checks what was inferred.
import {
  addsNoKey,
  branch,
  holds,
  refuses,
  listOf,
  result,
  rootShape,
  sometimesAbsent,
  subject,
  type Call,
  type Context,
} from './case.js';
import { pathsInto, precisionOf } from './paths.js';
import {
  anyShape,
  containerShape,
  keyText,
  nameText,
  objectShape,
  type Field,
  type Leaf,
  type Shape,
} from './shapes.js';
import { valueOf } from './values.js';

const valueGuard: Call = (context) => {
  const name = context.random.pick(['isNotNull', 'isNullish', 'isDefined'] as const);
  const shape = anyShape(context.random, 1);
  // For a value that is itself `any`, the limits page names what these guards do.
  const { value, head } = subject(
    context,
    shape.kind === 'leaf' && shape.name === 'any' ? rootShape(context.random) : shape,
  );
  return (
    head +
    branch(`N.${name}(value)`, context.N[name](value), value, name === 'isNotNull' ? ' present<typeof value>();' : '')
  );
};

const pathGuard: Call = (context) => {
  const shape = rootShape(context.random);
  const { value, head } = subject(context, shape);
  const paths = pathsInto(shape, context.random);
  const precision = precisionOf('typeof value', paths);
  if (context.random.chance(70))
    return (
      head +
      branch(`N.hasNotNull(value, ${paths.text})`, context.N.hasNotNull(value, ...paths.values), value, precision)
    );
  return `${head}const guard = N.notNullAt(${paths.text});\n${branch('guard(value)', context.N.notNullAt(...paths.values)(value), value, precision)}`;
};

const allNotNull: Call = (context) => {
  const { value, head } = subject(context, rootShape(context.random));
  return (
    head +
    branch('N.allNotNull(value)', context.N.allNotNull(value), value, precisionOf('typeof value', { exact: [['*']] }))
  );
};

const ensure: Call = (context) => {
  const shape = rootShape(context.random);
  const { value, head } = subject(context, shape);
  const paths = pathsInto(shape, context.random);
  const call = `N.ensureHasNotNull(value, ${paths.text})`;
  const precision = precisionOf('typeof result', paths) + addsNoKey('typeof result');
  try {
    return head + result(call, context.N.ensureHasNotNull(value, ...paths.values), precision);
  } catch (error) {
    if (!(error instanceof context.N.NullError)) throw error;
    return `${head}const result = ${call};${precision}`;
  }
};

const filter: Call = (context) => {
  const { N, random } = context;
  const item = rootShape(random);
  const { value, head } = subject(context, listOf(item));
  const paths = pathsInto(item, random);
  const precision =
    precisionOf('(typeof result)[number]', paths) + addsNoKey('(typeof result)[number]', 'Input[number]');
  return (
    head +
    random.pick([
      () =>
        result(
          `value.filter(N.notNullAt(${paths.text}))`,
          (value as unknown[]).filter(N.notNullAt(...paths.values)),
          precision,
        ),
      () => result(`N.whereNotNull(value, ${paths.text})`, N.whereNotNull(value, ...paths.values), precision),
      () =>
        result(
          `N.partitionNotNull(value, ${paths.text})`,
          N.partitionNotNull(value, ...paths.values),
          precisionOf('(typeof result)[0][number]', paths),
        ),
    ])()
  );
};

const collection: Call = (context) => {
  const { N, random } = context;
  const { value, head } = subject(context, sometimesAbsent(listOf(anyShape(random, 1)), random));
  const precision = precisionOf('typeof result', { exact: [['*']] });
  return (
    head +
    random.pick([
      () => result('N.whereNotNull(value)', N.whereNotNull(value), precision),
      () =>
        result(
          'N.mapNotNull(value, (item) => item)',
          N.mapNotNull(value, (item: unknown) => item),
          precision,
        ),
      () => result('N.partitionNotNull(value)', N.partitionNotNull(value)),
      () => result('N.firstOrDefault(value)', N.firstOrDefault(value)),
      () => result('N.firstOrDefault(value, 7)', N.firstOrDefault(value, 7)),
    ])()
  );
};

const convert: Call = (context) => {
  const name = context.random.pick([
    'nullToUndefined',
    'undefinedToNull',
    'omitNullishDeep',
    'omitUndefinedDeep',
  ] as const);
  const { value, head } = subject(context, rootShape(context.random));
  return head + result(`N.${name}(value)`, context.N[name](value));
};

const LITERALS: Leaf[] = ["''", "'word'", "'    '", "' or '", 'Tone'];

const predicate: Call = (context) => {
  const { N, random } = context;
  const name = random.pick([
    'isNullOrEmpty',
    'isNotNullOrEmpty',
    'isNullOrWhiteSpace',
    'isNotNullOrWhiteSpace',
  ] as const);
  const member = (): Shape =>
    name.endsWith('Empty') && random.chance(50)
      ? { kind: random.pick(['array', 'map', 'set']), readonly: random.chance(30), item: anyShape(random, 0) }
      : { kind: 'leaf', name: random.pick<Leaf>(['string', 'Id', '`${string} `', random.pick(LITERALS)]) };
  const { value, head } = subject(
    context,
    sometimesAbsent({ kind: 'union', members: random.list(1, 2, member) }, random),
  );
  return head + branch(`N.${name}(value)`, N[name](value), value);
};

// These guards are exact on literals, so the branch that the value did not take must refuse it.
const literalPredicate: Call = (context) => {
  const { N, random } = context;
  const name = random.pick(['isNotNullOrEmpty', 'isNotNullOrWhiteSpace'] as const);
  const members = random.list(1, 4, (): Shape => ({ kind: 'leaf', name: random.pick(LITERALS) }));
  const { value, head } = subject(context, sometimesAbsent({ kind: 'union', members }, random));
  const test = `${N[name](value) ? '' : '!'}N.${name}(value)`;
  return `${head}if (${test}) { ${holds('value', value)}${addsNoKey()} } else { ${refuses('value', value)} }`;
};

const ownPredicate: Call = (context) => {
  const { N, random } = context;
  const { value, head } = subject(context, rootShape(random));
  const [when, answer] = [random.chance(50), random.chance(50)];
  const proves = N.notNullWhen(when, () => answer)(value) === when;
  const guard = `const guard = N.notNullWhen(${when}, (_: NonNullable<Input>) => ${answer});\n`;
  return head + guard + branch(`${when ? '' : '!'}guard(value)`, proves, value, ' present<typeof value>();');
};

const coalesce: Call = (context) => {
  const operands = context.random.list(1, 3, () => anyShape(context.random, 1));
  const { value, head } = subject(context, {
    kind: 'tuple',
    readonly: false,
    required: operands,
    optional: [],
    rest: undefined,
  });
  return head + result('N.coalesce(...value)', context.N.coalesce(...(value as unknown[])));
};

const omit: Call = (context) => {
  const { random } = context;
  const name = random.pick(['omitNullish', 'omitUndefined'] as const);
  const member = (): Shape =>
    random.chance(80) ? objectShape(random, 2) : { kind: 'record', readonly: false, item: anyShape(random, 1) };
  const { value, head } = subject(context, { kind: 'union', members: random.list(1, 2, member) });
  return (
    head +
    result(
      `N.${name}(value)`,
      context.N[name](value),
      name === 'omitNullish' ? precisionOf('typeof result', { exact: [['*']] }) : '',
    )
  );
};

/** Whether a member's type has only present values, or some. */
const presentMembers = (shape: Shape): Shape[] =>
  (shape.kind === 'union' ? shape.members : [shape]).filter(
    (each) => each.kind !== 'leaf' || !/null|undefined|unknown|any/.test(each.name),
  );

/** Source for a value of a member's type, with the member's own declarations. */
const memberText = ({ key }: Field, extra = ''): string =>
  `given<NonNullable<NonNullable<typeof value>[${typeof key === 'symbol' ? 'typeof sym' : keyText(key)}]>${extra}>()`;

/** Some members of an object, each with a present value of its type. */
function someMembers({ random, exact }: Context, fields: Field[]): [Field, unknown][] {
  return random
    .some(
      fields.filter((field) => presentMembers(field.shape).length > 0),
      70,
    )
    .map((field) => [field, valueOf(random.pick(presentMembers(field.shape)), random, exact)]);
}

const withDefaults: Call = (context) => {
  const { random } = context;
  const shape = objectShape(random, 2);
  const { value, head } = subject(context, sometimesAbsent(shape, random));
  const members = someMembers(context, shape.fields).map(([field, real]) => {
    const extra = random.pick(['', '', ' | undefined', ' | null']);
    return { field, extra, real: extra && random.chance(60) ? (extra.includes('null') ? null : undefined) : real };
  });
  const text = members.map(({ field, extra }) => `${nameText(field.key)}: ${memberText(field, extra)}`).join(', ');
  const real = context.N.withDefaults(value, Object.fromEntries(members.map(({ field, real }) => [field.key, real])));
  const exact = members.filter(({ extra }) => !extra).map(({ field }) => [field.key]);
  return head + result(`N.withDefaults(value, { ${text} })`, real, precisionOf('typeof result', { exact }));
};

const assign: Call = (context) => {
  const shape = objectShape(context.random, 2, ['literal', 'interface', 'data']);
  const { value, head } = subject(context, shape);
  const members = someMembers(context, shape.fields);
  context.N.assignNotNull(value, Object.fromEntries(members.map(([field, real]) => [field.key, real])));
  const text = members.map(([field]) => `${nameText(field.key)}: ${memberText(field)}`).join(', ');
  const precision = precisionOf('typeof value', { exact: members.map(([field]) => [field.key]) });
  return `${head}N.assignNotNull(value, { ${text} });\n${holds('value', value)}${precision}`;
};

const builder: Call = (context) => {
  const shape = objectShape(context.random, 2, ['literal', 'interface']);
  const { value, head } = subject(context, shape);
  const isNeeded = ({ optional, shape }: Field): boolean =>
    !optional && presentMembers(shape).length === (shape.kind === 'union' ? shape.members.length : 1);
  const fields = shape.fields.filter(
    (field) => Object.hasOwn(value as object, field.key) && (isNeeded(field) || context.random.chance(50)),
  );
  const real = fields
    .reduce((draft, { key }) => draft.set(key, Reflect.get(value as object, key)), context.N.builder())
    .build();
  const steps = fields.map(
    (field) =>
      `.set(${keyText(field.key)}, given<Required<typeof value>[${typeof field.key === 'symbol' ? 'typeof sym' : keyText(field.key)}]>())`,
  );
  return head + result(`N.builder<typeof value>()${steps.join('')}.build()`, real);
};

const tryGet: Call = (context) => {
  const { random } = context;
  const shape = random.chance(50)
    ? objectShape(random, 1)
    : ({ kind: random.pick(['record', 'map'] as const), readonly: false, item: anyShape(random, 1) } as const);
  const { value, head } = subject(context, shape);
  const key = shape.kind === 'object' ? random.pick(shape.fields).key : random.pick(['a', 'k0', 'k1']);
  return head + result(`N.tryGet(value, ${keyText(key)})`, context.N.tryGet(value, key));
};

const maybe: Call = (context) => {
  const { M, random } = context;
  if (random.chance(40)) {
    const { value, head } = subject(context, containerShape(random, 1));
    return head + result('M.all(value)', M.all(value), precisionOf('NonNullable<typeof result>', { exact: [['*']] }));
  }
  const { value, head } = subject(context, anyShape(random, 1));
  return (
    head +
    random.pick([
      () =>
        result(
          'M.map(value, (each) => [each])',
          M.map(value, (each: unknown) => [each]),
        ),
      () =>
        result(
          'M.filter(value, () => false)',
          M.filter(value, () => false),
        ),
      () =>
        result(
          'M.orElse(value, () => new Date())',
          M.orElse(value, () => new Date()),
          ' present<typeof result>();',
        ),
      () => result('M.maybe(value).toArray()', M.maybe(value).toArray()),
    ])()
  );
};

/** Each kind of call, as often as it is listed. */
export const CALLS: Call[] = [
  ...[pathGuard, pathGuard, pathGuard, pathGuard, pathGuard, filter, filter, filter, convert, convert],
  ...[valueGuard, allNotNull, ensure, collection, omit, withDefaults, assign, builder, tryGet, maybe],
  ...[predicate, literalPredicate, ownPredicate, coalesce],
];
