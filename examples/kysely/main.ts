// A left join narrowed by one check, and a partial update in which null clears a column and undefined leaves it.
import { PGlite } from '@electric-sql/pglite';
import { Kysely } from 'kysely';
import { omitUndefined, type AllOrNoneNotNull } from 'nullwise';
import { dialectOf } from './dialect.js';

interface Database {
  team: { id: number; name: string; floor: number };
  person: { id: number; name: string; phone: string | null; team_id: number | null };
}

const postgres = new PGlite();
await postgres.exec(`
  create table team (id int primary key, name text not null, floor int not null);
  create table person (id int primary key, name text not null, phone text, team_id int references team);
  insert into team values (1, 'Compilers', 0);
  insert into person values (1, 'Ada', '555-0100', 1), (2, 'Bob', '555-0101', null);
`);
const db = new Kysely<Database>({ dialect: dialectOf(postgres) });

// Both columns are `not null` in their table, so the join gives both or neither. Like `Database`, this states the
// schema.
type Joined = AllOrNoneNotNull<{ team: string | null; floor: number | null }>;

async function printPeople(): Promise<void> {
  const people = await db
    .selectFrom('person')
    .leftJoin('team', 'team.id', 'person.team_id')
    .select(['person.name', 'person.phone', 'team.name as team', 'team.floor'])
    .$narrowType<Joined>()
    .orderBy('person.id')
    .execute();
  for (const person of people) {
    const place = person.team === null ? 'no team' : `${person.team}, floor ${person.floor.toFixed()}`;
    console.log(`${person.name} (${person.phone ?? 'no phone'}): ${place}`);
  }
}

async function update(
  id: number,
  patch: { phone?: string | null | undefined; teamId?: number | null | undefined },
): Promise<void> {
  const columns = omitUndefined({ phone: patch.phone, team_id: patch.teamId });
  // An `update` with no column is a syntax error.
  if (Object.keys(columns).length > 0) await db.updateTable('person').set(columns).where('id', '=', id).execute();
}

await printPeople();
await update(1, { phone: null, teamId: undefined });
await update(2, { phone: undefined, teamId: 1 });
await update(2, { phone: undefined });
await printPeople();
await db.destroy();
