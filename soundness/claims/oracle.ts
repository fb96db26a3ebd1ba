// Whatever a generic body accepts must hold for each concrete `T` too.
import { mapOnAllCores, outcomesOf, type Setup } from '../../lock/outcomes.js';
import { FAMILIES, type Family } from './families.js';

/** One use of a value as a type. */
interface Claim {
  from: string;
  to: string;
  /** The statements that make the value and use it. */
  body: string;
}

/** A use that a generic body accepts although it is wrong for some `T`, or that hangs the compiler. */
export interface Lie {
  constraint: string;
  from: string;
  to: string;
  /** The names of the witnesses that refuse it. It is empty for a hang in the generic body. */
  wrongFor: string[];
}

export interface Verdict {
  /** How many uses a generic body accepts. */
  accepted: number;
  lies: Lie[];
}

const BATCH_SIZE = 300;

function claimsOf({ types, results }: Family): Claim[] {
  const sources = { ...Object.fromEntries(types.map((type) => [type, `const x = given<${type}>();`])), ...results };
  return Object.entries(sources).flatMap(([from, makeValue]) =>
    types.map((to) => ({ from, to, body: `const t = given<T>(); ${makeValue} take<${to}>(x);` })),
  );
}

async function judge(claims: Claim[], { constraint, witnesses }: Family, setup: Setup): Promise<Verdict> {
  const generic = await outcomesOf(
    claims.map(({ body }) => `<T extends ${constraint}>() => { ${body} };`),
    setup,
  );
  const accepted = claims.filter((_, index) => generic[index] === 'compiles');
  const hanging = claims.filter((_, index) => generic[index] === 'hangs');

  // These are compiled apart, since what the compiler concludes in a generic body can change its later answers.
  const trials = accepted.flatMap((claim) => Object.keys(witnesses).map((witness) => ({ claim, witness })));
  const concrete = await outcomesOf(
    trials.map(({ claim, witness }) => `() => { ${witnesses[witness]} ${claim.body} };`),
    setup,
  );
  const failures = trials.filter((_, index) => concrete[index] !== 'compiles');

  const lies = [...hanging, ...new Set(failures.map(({ claim }) => claim))].map((claim) => {
    const wrongFor = failures.filter((failure) => failure.claim === claim).map(({ witness }) => witness);
    return { constraint, from: claim.from, to: claim.to, wrongFor };
  });
  return { accepted: accepted.length, lies };
}

/** Tries each source whose name holds `only` as each of the types of its family. */
export async function consult(setup: Setup, only: string = ''): Promise<Verdict> {
  const jobs = FAMILIES.flatMap((family) => {
    const claims = claimsOf(family).filter(({ from, to }) => from !== to && from.includes(only));
    return Array.from({ length: Math.ceil(claims.length / BATCH_SIZE) }, (_, index) => {
      return { family, batch: claims.slice(index * BATCH_SIZE, (index + 1) * BATCH_SIZE) };
    });
  });
  if (jobs.length === 0) throw new Error(`No source of the oracle holds "${only}"`);
  const verdicts = await mapOnAllCores(jobs, ({ family, batch }) => judge(batch, family, setup));
  return {
    accepted: verdicts.reduce((sum, { accepted }) => sum + accepted, 0),
    lies: verdicts.flatMap(({ lies }) => lies),
  };
}

/** A lie in one line. */
export function describe({ constraint, from, to, wrongFor }: Lie): string {
  const outcome = wrongFor.length > 0 ? `wrong for ${wrongFor.join(', ')}` : 'it hangs';
  return `With T extends ${constraint}, ${from} as ${to}: ${outcome}`;
}
