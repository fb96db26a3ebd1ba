// The correlated guards and types. The run-time guard says whether a value fits, and the type must agree.
import { addsNoKey, holds, refuses, sometimesAbsent, subject, type Call } from './case.js';
import { keyText, objectShape, type Field, type Shape } from './shapes.js';

const RULES = ['AtLeastOneNotNull', 'AtMostOneNotNull', 'ExactlyOneNotNull', 'AllOrNoneNotNull'] as const;

const hasLeaf = (shape: Shape, name: RegExp): boolean =>
  shape.kind === 'union'
    ? shape.members.some((member) => hasLeaf(member, name))
    : shape.kind === 'leaf' && name.test(shape.name);

// One to three guards in a row. Each stands in the branch that the value took at the one before.
const guards: Call = (context) => {
  const { N, random } = context;
  const members = random.list(1, random.chance(50) ? 3 : 1, () => objectShape(random, 1));
  const { value, head } = subject(context, sometimesAbsent({ kind: 'union', members }, random));
  const shared = members[0].fields.filter(({ key }) =>
    members.every(({ fields }) => fields.some((each) => each.key === key)),
  );
  if (shared.length === 0) return head;
  const tests = random.list(1, 3, () => {
    const name = `has${random.pick(RULES)}` as const;
    const keys = random.list(1, 3, () => random.pick(shared).key);
    const test = `${N[name](value, ...keys) ? '' : '!'}N.${name}(value, ${keys.map(keyText).join(', ')})`;
    return `if (${test}) { ${holds('value', value)}${addsNoKey()}\n`;
  });
  return head + tests.join('') + '}'.repeat(tests.length);
};

// A value from which some of the keys that the type lets go are left out.
const types: Call = (context) => {
  const { N, random } = context;
  const type = random.pick([...RULES, 'AtLeastOneOf', 'AtLeastOneOf'] as const);
  const shape = objectShape(random, 1, ['literal', 'interface', 'data']);
  const { value, head } = subject(context, shape);
  // `any` fits both a present member and an absent one.
  const usable = shape.fields.filter((field) => !hasLeaf(field.shape, /^any$/));
  if (usable.length === 0) return head;
  const fields = [...new Set(random.list(1, 3, () => random.pick(usable)))];
  const mayBeLeftOut = (field: Field): boolean =>
    type === 'AtLeastOneOf' || (type !== 'AtLeastOneNotNull' && !hasLeaf(field.shape, /null|undefined|unknown/));
  const copy = { ...(value as object) };
  for (const { key } of random.some(fields.filter(mayBeLeftOut), 50)) Reflect.deleteProperty(copy, key);

  const keys = fields.map(({ key }) => key);
  const fits = N[type === 'AtLeastOneOf' ? 'hasAtLeastOneNotNull' : (`has${type}` as const)](copy, ...keys);
  const keysType = keys.map((key) => (typeof key === 'symbol' ? 'typeof sym' : keyText(key))).join(' | ');
  const check = (fits ? holds : refuses)('result', copy);
  return `${head}const result = given<N.${type}<Input, ${keysType}>>();\n${check}${addsNoKey('typeof result')}`;
};

/** Each kind of correlated case, as often as it is listed. */
export const CORRELATED: Call[] = [guards, guards, guards, types, types];
