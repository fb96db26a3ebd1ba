// The same type-level work, written with nullwise and with its peers, on GitHub's published API types.
import ts from 'typescript';
import { instantiationsOf, programOf } from './instantiations.js';

export interface Cost {
  work: string;
  /** The most that nullwise may cost, as a share of the cheapest peer. */
  limit: number;
  ours: number;
  peers: Record<string, number>;
}

const REST = "import type { components } from '@octokit/openapi-types'; type Rest = components['schemas'];";
// The package's entry point also imports `graphql`, which the types do not need.
const GRAPHQL = "import type * as GitHub from '../node_modules/@octokit/graphql-schema/schema.js';";

const PATHS = [
  'Repository defaultBranchRef.associatedPullRequests.pageInfo.endCursor',
  'Repository templateRepository.codeOfConduct.url',
  'Repository latestRelease.tagCommit.authoredDate',
  'PullRequest baseRepository.licenseInfo.nickname',
  'PullRequest milestone.creator.login',
  'Issue milestone.repository.homepageUrl',
  'Commit author.user.status.message',
  'Discussion answer.replyTo.publishedAt',
  'Organization sponsorsListing.activeGoal.description',
  'CheckRun checkSuite.app.description',
].map((line) => line.split(' '));

const readsOfPaths = (name: string): string[] =>
  PATHS.map(([type, path]) => `(it: ${name}<GitHub.${type}, '${path}'>) => it.${path.replaceAll('.', '?.')};`);

/** The first hundred REST schemas that are objects with a key that may be `null`, each with its first such key. */
function restSchemas(): [type: string, key: string][] {
  const { program, file } = programOf(REST);
  const checker = program.getTypeChecker();
  const isNullable = (member: ts.Symbol): boolean => {
    const type = checker.getTypeOfSymbol(member);
    return (
      /^\w+$/.test(member.name) &&
      type.isUnion() &&
      type.types.some(({ flags }) => flags & ts.TypeFlags.Null) &&
      !!(checker.getNonNullableType(type).flags & ~ts.TypeFlags.Never)
    );
  };
  return checker
    .getTypeAtLocation(file.statements[1])
    .getProperties()
    .flatMap((schema): [string, string][] => {
      const type = checker.getTypeOfSymbol(schema);
      const member = type.flags & ts.TypeFlags.Object ? type.getProperties().find(isNullable) : undefined;
      return member ? [[`Rest['${schema.name}']`, member.name]] : [];
    })
    .slice(0, 100);
}

/** Measures each kind of work. */
export function checkerCosts(): Cost[] {
  const schemas = restSchemas();
  const cost = (
    work: string,
    limit: number,
    head: string,
    lines: (use: string) => string[],
    names: Record<string, string>,
  ): Cost => {
    const counts = Object.entries(names).map(([from, name]) => [
      from,
      instantiationsOf(`import { ${name} } from '${from}'; ${head}\n${lines(name).join('\n')}`),
    ]);
    const { nullwise: ours, ...peers } = Object.fromEntries(counts);
    return { work, limit, ours, peers };
  };
  return [
    cost('10 paths into GraphQL types', 0.02, GRAPHQL, readsOfPaths, {
      nullwise: 'NonNullableAt',
      'type-fest': 'SetNonNullableDeep',
    }),
    cost('The last step of those paths, made required', 1, GRAPHQL, readsOfPaths, {
      nullwise: 'RequiredAt',
      'type-fest': 'SetRequiredDeep',
    }),
    cost('The last step of those paths, made optional', 1, GRAPHQL, readsOfPaths, {
      nullwise: 'OptionalAt',
      'type-fest': 'SetRequiredDeep',
    }),
    cost(
      'Required keys of 100 REST types',
      0.5,
      REST,
      (name) => schemas.map(([type]) => `(key: ${name}<${type}>): PropertyKey => key;`),
      { nullwise: 'RequiredKeys', 'type-fest': 'RequiredKeysOf', 'ts-essentials': 'RequiredKeys' },
    ),
    cost(
      'Deep non-null of 100 REST types',
      0.8,
      REST,
      (name) => schemas.map(([type, key]) => `(it: ${name}<${type}>): [${type}, unknown] => [it, it.${key}];`),
      { nullwise: 'NonNullableDeep', 'type-fest': 'NonNullableDeep', 'ts-essentials': 'DeepNonNullable' },
    ),
    cost(
      'Filter 100 REST types by key',
      1.05,
      REST,
      (name) =>
        schemas.map(([type, key]) => `(all: ${type}[]): {}[] => all.filter(${name}('${key}')).map((it) => it.${key});`),
      { nullwise: 'notNullAt', 'ts-extras': 'isPropertyPresent' },
    ),
  ];
}
