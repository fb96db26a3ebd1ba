// Configuration from environment variables, for a service that is given it after it is made.
//   DATABASE_HOST=localhost PORT=8080 npx tsx examples/config/main.ts
import { assertInitialized, ensureHasNotNull, lateinit, NullError, withDefaults } from 'nullwise';
import { filter } from 'nullwise/maybe';
import { tryParseBoolean, tryParseDuration, tryParseInt } from 'nullwise/parse';

function configOf(env: NodeJS.ProcessEnv) {
  // A default stands in for a variable that is not set. One that is set to nonsense parses to undefined, and is
  // reported.
  const text = withDefaults(env, { TIMEOUT: 'PT30S', DEBUG: 'false' });
  const parsed = {
    DATABASE_HOST: filter(text.DATABASE_HOST, (host) => host.trim() !== ''),
    PORT: tryParseInt(text.PORT, { kind: 'uint16' }),
    TIMEOUT: tryParseDuration(text.TIMEOUT),
    DEBUG: tryParseBoolean(text.DEBUG),
  };
  return ensureHasNotNull(parsed, 'DATABASE_HOST', 'PORT', 'TIMEOUT', 'DEBUG');
}

class Service {
  @lateinit accessor config!: ReturnType<typeof configOf>;

  start(): string {
    assertInitialized(this);
    const { DATABASE_HOST, PORT, TIMEOUT, DEBUG } = this.config;
    return `Port ${PORT.toFixed()}, database ${DATABASE_HOST}, timeout ${TIMEOUT / 1000} s, debug ${DEBUG}`;
  }
}

try {
  const service = new Service();
  service.config = configOf(process.env);
  console.log(service.start());
} catch (error) {
  if (!(error instanceof NullError)) throw error;
  console.error(`Missing or invalid: ${error.paths.join(', ')}`);
  process.exitCode = 1;
}
