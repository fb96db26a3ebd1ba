// Connects Kysely to PGlite, which is Postgres in the same process.
import type { PGlite } from '@electric-sql/pglite';
import {
  CompiledQuery,
  PostgresAdapter,
  PostgresIntrospector,
  PostgresQueryCompiler,
  type DatabaseConnection,
  type Dialect,
} from 'kysely';

export function dialectOf(postgres: PGlite): Dialect {
  const connection: DatabaseConnection = {
    executeQuery: <Row>({ sql, parameters }: CompiledQuery) => postgres.query<Row>(sql, [...parameters]),
    streamQuery() {
      throw new Error('PGlite does not stream');
    },
  };
  const statement = (sql: string) => async (): Promise<void> =>
    void (await connection.executeQuery(CompiledQuery.raw(sql)));
  return {
    createAdapter: () => new PostgresAdapter(),
    createQueryCompiler: () => new PostgresQueryCompiler(),
    createIntrospector: (db) => new PostgresIntrospector(db),
    createDriver: () => ({
      init: () => postgres.waitReady,
      acquireConnection: async () => connection,
      releaseConnection: async () => {},
      beginTransaction: statement('begin'),
      commitTransaction: statement('commit'),
      rollbackTransaction: statement('rollback'),
      destroy: () => postgres.close(),
    }),
  };
}
