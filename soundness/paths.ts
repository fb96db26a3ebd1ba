// Paths into the generated types, and the ways that a call can spell them.
import type { Random } from './random.js';
import { keyText, type Key, type Shape } from './shapes.js';

/** The paths of one call. */
export interface Paths {
  /** The arguments as they run. */
  values: (Key | Key[])[];
  /** The arguments as source. */
  text: string;
  /** The steps of each path that must read as present afterwards. */
  exact: Key[][];
}

const UNKNOWN: Shape = { kind: 'leaf', name: 'unknown' };

function childrenOf(shape: Shape): [Key, Shape][] {
  switch (shape.kind) {
    case 'leaf':
      return shape.name === 'unknown' || shape.name === 'any' ? [['a', UNKNOWN]] : [];
    case 'union':
      return shape.members.flatMap(childrenOf);
    case 'object':
      return [
        ...shape.fields.flatMap(({ key, shape }): [Key, Shape][] => [
          [key, shape],
          [key, shape],
          [key, shape],
        ]),
        ['*', shape.fields[0].shape],
      ];
    case 'tuple': {
      const elements = [...shape.required, ...shape.optional, ...(shape.rest ? [shape.rest] : [])];
      return [...elements.entries(), ['*', elements[0]]];
    }
    case 'array':
      return [
        [0, shape.item],
        ['*', shape.item],
        ['*', shape.item],
      ];
    case 'record':
      return [
        ['a', shape.item],
        ['*', shape.item],
      ];
    default:
      return [['*', shape.item]];
  }
}

/** The steps of a path that some value of the type has, or none if the type has no members. */
function stepsInto(shape: Shape, random: Random, room: number): Key[] {
  const children = childrenOf(shape);
  if (children.length === 0 || room === 0) return [];
  const [step, child] = random.pick(children);
  return [step, ...(random.chance(70) ? stepsInto(child, random, room - 1) : [])];
}

function spell(steps: Key[], random: Random): Key | Key[] {
  const needsArray = steps.some(
    (step) => `${step.toString()}`.includes('.') || (typeof step === 'symbol' && steps.length > 1),
  );
  if (needsArray || random.chance(15)) return steps;
  return steps.length === 1 && random.chance(80) ? steps[0] : typeof steps[0] === 'symbol' ? steps : steps.join('.');
}

const valueText = (path: Key | Key[]): string =>
  Array.isArray(path) ? `[${path.map(keyText).join(', ')}]` : keyText(path);
const typeOfPath = (path: Key | Key[]): string => valueText(path).replaceAll('sym', 'typeof sym');

/**
 * Whether a union of containers lies below something that only an intersection can narrow: a class with a private
 * member or, if `indexed`, an array or a tuple that is not of one length. The union's old members then pair with its
 * new ones.
 */
function losesPrecision(shape: Shape, indexed: boolean, below = false): boolean {
  if (shape.kind === 'union') {
    const present = shape.members.filter((member) => member.kind !== 'leaf' || !/null|undefined/.test(member.name));
    const isMixed = present.length > 1 && present.some((member) => member.kind !== 'leaf');
    return (below && isMixed) || shape.members.some((member) => losesPrecision(member, indexed, below));
  }
  if (shape.kind === 'leaf') return false;
  const isOpen = shape.kind === 'array' || (shape.kind === 'tuple' && (shape.optional.length > 0 || !!shape.rest));
  const isIntersected = shape.kind === 'object' ? shape.flavour === 'secret' : indexed && isOpen;
  return childrenOf(shape).some(([, child]) => losesPrecision(child, indexed, below || isIntersected));
}

/**
 * How many members of a union declare the end of a path as optional. Where two of them pair, TypeScript 5.9 and 6.0 keep
 * `undefined` under `exactOptionalPropertyTypes`, as in `{ a?: 1 | 2 } & { a: 1 | 2 } & { a?: number | undefined }`.
 */
function optionalEnds(shape: Shape, [step, ...rest]: Key[]): number {
  if (shape.kind === 'union') return shape.members.reduce((sum, each) => sum + optionalEnds(each, [step, ...rest]), 0);
  const field = shape.kind === 'object' ? shape.fields.find(({ key }) => key === step) : undefined;
  if (field === undefined) return 0;
  return rest.length > 0 ? optionalEnds(field.shape, rest) : Number(field.optional);
}

/** Whether a union has a tuple and `any[]`. The tuple fits the narrowed array, so the compiler keeps it as it was. */
function hidesTuple(shape: Shape): boolean {
  if (shape.kind !== 'union' || !shape.members.some(({ kind }) => kind === 'tuple')) return false;
  return shape.members.some((each) => each.kind === 'array' && each.item.kind === 'leaf' && each.item.name === 'any');
}

/**
 * One to three paths into a container. Some are typed as a choice, as any key, or as a spread list, and prove nothing.
 */
export function pathsInto(shape: Shape, random: Random): Paths {
  const paths: Paths = { values: [], text: '', exact: [] };
  const count = random.pick([1, 1, 1, 2, 2, 3]);
  const texts = Array.from({ length: count }, (_, index) => {
    const steps = stepsInto(shape, random, 4);
    const path = spell(steps, random);
    const other = spell(stepsInto(shape, random, 2), random);
    const roll = random.int(0, 99);
    if (roll < 4 && index === count - 1) {
      if (random.chance(50)) paths.values.push(path);
      return `...given<(${typeOfPath(path)})[]>()`;
    }
    paths.values.push(path);
    if (roll < 8) return `given<${Array.isArray(path) ? 'PropertyKey[]' : typeof path}>()`;
    if (roll < 18 && valueText(other) !== valueText(path)) return `given<${typeOfPath(path)} | ${typeOfPath(other)}>()`;
    paths.exact.push(steps);
    return valueText(path);
  });
  // The limits page names three losses of precision: those two, and a `*` beside other paths. Soundness is checked all
  // the same.
  const isImprecise = losesPrecision(
    shape,
    paths.exact.flat().some((step) => typeof step === 'number'),
  );
  const exact = paths.exact.filter((steps) =>
    steps.includes('*')
      ? !isImprecise && paths.exact.length === 1
      : !isImprecise || (steps.every((step) => typeof step !== 'number') && optionalEnds(shape, steps) < 2),
  );
  return { ...paths, exact: hidesTuple(shape) ? [] : exact, text: texts.join(', ') };
}

/** Source that compiles only if every exact path reads as present in the type `subject`. */
export function precisionOf(subject: string, { exact }: Pick<Paths, 'exact'>): string {
  return exact.map((steps) => ` present<Read<Unmarked<${subject}>, ${typeOfPath(steps)}>>();`).join('');
}
