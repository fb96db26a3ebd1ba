// A small reply from GitHub's REST API, in its published types.
import type { components } from '@octokit/openapi-types';

type Schemas = components['schemas'];
type Milestone = Pick<Schemas['milestone'], 'title' | 'due_on'>;

export interface Issue extends Pick<Schemas['issue'], 'number' | 'title' | 'body' | 'closed_at'> {
  milestone: Milestone | null;
}

export const issues: Issue[] = [
  {
    number: 1,
    title: 'Crash on start',
    body: 'It stops at once.',
    closed_at: '2024-03-05T10:20:30Z',
    milestone: { title: 'v1', due_on: '2024-04-01T00:00:00Z' },
  },
  { number: 2, title: 'Dark theme', body: '  ', closed_at: null, milestone: { title: 'v2', due_on: null } },
  { number: 3, title: 'Typo', body: null, closed_at: null, milestone: null },
];

export const closings = issues.map((issue): [number: number, closedAt: string | null] => [
  issue.number,
  issue.closed_at,
]);

export const headers: Record<string, string | undefined> = { 'x-ratelimit-remaining': '59', 'retry-after': '' };
