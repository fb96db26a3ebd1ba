// A connection from GitHub's GraphQL API, in which the list, each edge and each node may be null.
import type { Issue, IssueConnection, Maybe, Milestone } from '@octokit/graphql-schema';
import { ensureHasNotNull, NullError, whereNotNull } from 'nullwise';

// What `{ issues { totalCount edges { cursor node { number title milestone { dueOn } } } } }` selects.
type Node = Pick<Issue, 'number' | 'title'> & { milestone?: Maybe<Pick<Milestone, 'title'>> };
type Page = Pick<IssueConnection, 'totalCount'> & { edges?: Maybe<Maybe<{ cursor: string; node?: Maybe<Node> }>[]> };

/** A reply with no errors has every node, so a missing one is a fault. */
function titlesOf(page: Page): string[] {
  return ensureHasNotNull(page, 'edges.*.node').edges.map(({ node }) => `#${node.number} ${node.title}`);
}

/** A partial reply still has something to show. */
function plannedOf(page: Page): string[] {
  return whereNotNull(page.edges ?? [], 'node.milestone').map(
    ({ node }) => `#${node.number} in ${node.milestone.title}`,
  );
}

/** The same path works on the whole published type, with its hundreds of members. */
export function authorsOf(connection: IssueConnection): string[] {
  return ensureHasNotNull(connection, 'edges.*.node.author').edges.map(({ node }) => node.author.login);
}

const first = { cursor: 'a', node: { number: 1, title: 'Crash on start', milestone: { title: 'v1' } } };
const whole: Page = {
  totalCount: 2,
  edges: [first, { cursor: 'b', node: { number: 2, title: 'Typo', milestone: null } }],
};
const partial: Page = { totalCount: 3, edges: [first, { cursor: 'b', node: null }, null] };

console.log(titlesOf(whole).join('; '));
console.log(plannedOf(partial).join('; '));
try {
  titlesOf(partial);
} catch (error) {
  if (!(error instanceof NullError)) throw error;
  console.log(error.message);
}
