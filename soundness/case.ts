// The parts of a case: a generated value, and the source that checks what was inferred for it.
import type * as Root from '../src/index.js';
import type * as Maybe from '../src/maybe/index.js';
import type { Random } from './random.js';
import { containerShape, typeText, type Shape } from './shapes.js';
import { exactTypeOf, valueOf } from './values.js';

// The generator knows its types only as data, so it calls the library untyped.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Untyped<Module> = Record<keyof Module, (...args: any[]) => any>;

export interface Library {
  N: Untyped<typeof Root>;
  M: Untyped<typeof Maybe>;
}

export interface Context extends Library {
  random: Random;
  /** Whether the case is compiled with `exactOptionalPropertyTypes` and `noUncheckedIndexedAccess`. */
  exact: boolean;
  declarations: string[];
}

export type Call = (context: Context) => string;

export const holds = (name: string, real: unknown): string => `holds<typeof ${name}, ${exactTypeOf(real)}>();`;

export const refuses = (name: string, real: unknown): string => `refuses<typeof ${name}, ${exactTypeOf(real)}>();`;

/** Source that compiles only if the type `proved` has no string key that the type `input` lacks. */
export const addsNoKey = (proved = 'typeof value', input = 'Input'): string => ` addsNoKey<${input}, ${proved}>();`;

/** A value of a type, and the source that declares them as `value` and `Input`. */
export function subject({ random, exact, declarations }: Context, shape: Shape): { value: unknown; head: string } {
  const value = valueOf(shape, random, exact);
  const type = typeText(shape, declarations);
  return { value, head: `const value = given<${type}>(); type Input = typeof value; ${holds('value', value)}\n` };
}

/** A container or a union of them, which may be absent. */
export function rootShape(random: Random): Shape {
  const members = random.list(1, random.chance(35) ? 3 : 1, () => containerShape(random, random.int(1, 3)));
  if (random.chance(25)) members.push({ kind: 'leaf', name: random.pick(['null', 'undefined']) });
  return { kind: 'union', members };
}

export function sometimesAbsent(shape: Shape, random: Random): Shape {
  if (random.chance(60)) return shape;
  const members = shape.kind === 'union' ? shape.members : [shape];
  return { kind: 'union', members: [...members, { kind: 'leaf', name: random.pick(['null', 'undefined']) }] };
}

export const listOf = (item: Shape): Shape => ({ kind: 'array', readonly: true, item });

/** Source that checks the value in the branch that it took, and the keys of what the guard proved. */
export function branch(test: string, passed: boolean, value: unknown, precision = ''): string {
  const check = holds('value', value);
  return `if (${test}) { ${passed ? check : ''}${precision}${addsNoKey()} }${passed ? '' : ` else { ${check} }`}`;
}

export const result = (call: string, real: unknown, precision = ''): string =>
  `const result = ${call};\n${holds('result', real)}${precision}`;
