// Each step does one job twice. The tour prints the bodies of the two functions, and asks the compiler for their types.
import { builder, isNullOrWhiteSpace, late, notNullAt, omitNullish, whereNotNull } from 'nullwise';
import { maybe } from 'nullwise/maybe';
import { tryParseInt } from 'nullwise/parse';
import { closings, headers, issues } from './payload.js';

type Draft = { title: string; body: string | null };

const isBlank = (text?: string | null): boolean => !text?.trim();
const settings: Record<string, string> = {};

export const steps = [
  {
    title: 'Filter tuples by one slot',
    plain: () => closings.filter(([, closedAt]) => closedAt !== null),
    nullwise: () => closings.filter(notNullAt(1)),
  },
  {
    title: 'Filter by a path',
    plain: () => issues.filter((issue) => issue.milestone?.due_on != null).map((issue) => issue.milestone?.due_on),
    nullwise: () => whereNotNull(issues, 'milestone.due_on').map((issue) => issue.milestone.due_on),
  },
  {
    title: 'A predicate whose false proves a value present',
    plain: () => issues.flatMap(({ body }) => (isBlank(body) ? [] : [body])),
    nullwise: () => issues.flatMap(({ body }) => (isNullOrWhiteSpace(body) ? [] : [body])),
  },
  {
    title: 'Drop the absent members',
    plain: () =>
      Object.fromEntries(
        Object.entries({ id: issues[2].number, body: issues[2].body }).filter(([, value]) => value != null),
      ),
    nullwise: () => omitNullish({ id: issues[2].number, body: issues[2].body }),
  },
  {
    title: 'Build an object a member at a time',
    plain: () => Object.assign<Partial<Draft>, Partial<Draft>>({}, { title: 'Typo' }).title,
    nullwise: () => builder<Draft>().set('title', 'Typo').build().title,
  },
  {
    title: 'Read a value that was never set',
    plain: () => settings.token,
    nullwise: () => late<string>('token').value,
  },
  {
    title: 'Chain steps that may give nothing',
    plain: () => issues.map(({ closed_at }) => closed_at && new Date(closed_at).getUTCFullYear()),
    nullwise: () =>
      issues.map(({ closed_at }) => maybe(closed_at).map((text) => new Date(text).getUTCFullYear()).value),
  },
  {
    title: 'Parse text that may be empty',
    plain: () => Object.values(headers).map(Number),
    nullwise: () => Object.values(headers).map(tryParseInt),
  },
];
