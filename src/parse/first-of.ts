/** The first value that `attempt` gives for one of the candidates. */
export function firstOf<Candidate, Value>(
  candidates: readonly Candidate[],
  attempt: (candidate: Candidate) => Value | undefined,
): Value | undefined {
  for (const candidate of candidates) {
    const value = attempt(candidate);
    if (value !== undefined) return value;
  }
  return undefined;
}
