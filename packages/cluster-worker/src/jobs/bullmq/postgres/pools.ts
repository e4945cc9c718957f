import { ignore } from '@penstock/rate-limit/internal-base';
import type { Bullmq } from '../connection/server.js';
import { CONNECT_TIMEOUT_MS } from './connections.js';
import type { Pool } from './driver.js';
import type { SchemaOptions } from './schema.js';

/** pg's options, and those that BullMQ adds. */
interface Config {
  connectionString?: string;
  schema?: string;
  migrate?: boolean;
  skipMigrations?: boolean;
  skipVersionCheck?: boolean;
}

interface Pools {
  readonly pool: Pool;
  /** Where the listening connection comes from, if there is one to spare. */
  readonly listenPool: Pool | undefined;
  readonly isOurs: boolean;
  readonly schemaOptions: SchemaOptions;
}

/** Reads the `connection` option. It connects to nothing. */
export function poolsFor(bullmq: Bullmq, given: string | object): Pools {
  if (typeof given === 'object' && 'query' in given) return fromAppPool(bullmq, given as unknown as Pool);
  const config: Config = typeof given === 'string' ? { connectionString: given } : given;
  const { schema, migrate, skipMigrations, skipVersionCheck, ...options } = config;
  // pg is BullMQ's peer, and may be out of this package's reach. BullMQ also checks its own options here.
  const { pool: unused } = new bullmq.PostgresConnection({ schema, migrate, skipMigrations });
  const PgPool = unused.constructor as new (options: object) => Pool;
  const poolOptions = { connectionTimeoutMillis: CONNECT_TIMEOUT_MS, ...options };
  const migrates = migrate ?? !skipMigrations;
  return {
    pool: new PgPool(poolOptions),
    listenPool: new PgPool({ ...poolOptions, min: 0 }).on('error', ignore),
    isOurs: true,
    schemaOptions: {
      schema: schema ?? bullmq.DEFAULT_SCHEMA,
      followsSearchPath: /[?&]options=[^&]*search_path/.test(options.connectionString ?? ''),
      creates: migrates,
      upgrades: migrates,
      skipVersionCheck,
    },
  };
}

function fromAppPool(bullmq: Bullmq, pool: Pool): Pools {
  return {
    pool,
    listenPool: pool.options?.max === 1 ? undefined : pool,
    isOurs: false,
    schemaOptions: { schema: bullmq.DEFAULT_SCHEMA, followsSearchPath: true, creates: true, upgrades: false },
  };
}
