import type { Logger } from '../../base/diagnostics/logger.js';
import { didYouMean, nearest } from '../../base/diagnostics/did-you-mean.js';
import { messageOf, withCode, withoutCode } from '../../base/diagnostics/penstock-error.js';
import * as checks from '../../base/options/checks.js';
import { requestLimiterSchema, type CheckedLimiterOptions } from './option-schemas.js';

const PREFIX = 'RATE_LIMIT_';
const OPTIONS = {
  ENABLED: 'enabled',
  WINDOW_MS: 'windowMs',
  MAX_REQUESTS: 'max',
  STRATEGY: 'strategy',
  MESSAGE: 'message',
  WHITELIST: 'allowList',
  REDIS_URL: 'redisUrl',
  TRUST_PROXY: 'trustProxy',
  ADDRESS_HEADER: 'addressHeader',
} as const;
const KNOWN = [...Object.keys(OPTIONS), 'PREFIX'];
/** Apps have variables of these names for their own use, so a value that we can't take is only a warning. */
const LENIENT = ['TRUST_PROXY', 'ADDRESS_HEADER'];

/** Other words for each variable, matched without underscores. */
const SYNONYMS = {
  ENABLED: /^(ON|OFF|ACTIVE|DISABLED?)$/,
  WINDOW_MS: /^((TIME)?WINDOW|TTL|DURATION|INTERVAL|PERIOD)(SIZE)?(IN)?(MS|S|SECS?|SECONDS|MINS?|MINUTES)?$/,
  MAX_REQUESTS: /^(MAX|MAXIMUM|LIMIT|POINTS|COUNT|REQUESTS|MAX(REQS?|HITS|CALLS|COUNT))?$/,
  STRATEGY: /^ALGORITHM$/,
  MESSAGE: /^(MSG|ERRORMESSAGE)$/,
  WHITELIST: /^(IP)?(ALLOWLIST|ALLOWED|WHITELIST(ED)?)(IPS?)?$/,
  REDIS_URL: /^(REDIS(HOST)?|STOR(AG)?EUR[IL])$/,
  PREFIX: /^(REDIS)?(KEY)?PREFIX$/,
  ADDRESS_HEADER: /^(CLIENT|REAL)?IPHEADER$/,
};
const LIKE_PREFIX = /^RATE[-_]?LIMIT(?:S|ER|ING)?(?:[-_]+|$)/i;

export interface Environment {
  readonly options: CheckedLimiterOptions;
  /** For a Redis store that the options or the environment ask for. */
  readonly keyPrefix: string | undefined;
}

/** Fills in what `explicit` leaves open from the RATE_LIMIT_* variables. One that is overridden isn't even checked. */
export function withEnvironment(
  explicit: CheckedLimiterOptions,
  env: NodeJS.ProcessEnv,
  logger: Logger,
): Environment {
  const variables = readVariables(env);
  const overridden = Object.entries(OPTIONS).flatMap(([suffix, option]) =>
    option in explicit ? suffix : [],
  );
  if (namesServer(explicit)) overridden.push('REDIS_URL');
  if (explicit.period) overridden.push('WINDOW_MS');
  for (const name of variables.keys()) warnIfMistaken(name, overridden, logger);

  const options: Record<string, unknown> = { ...explicit };
  for (const [suffix, option] of Object.entries(OPTIONS)) {
    const value = variables.get(PREFIX + suffix);
    if (value === undefined || overridden.includes(suffix)) continue;
    try {
      const name = option === 'strategy' && explicit.period ? 'inheritedStrategy' : option;
      options[name] = requestLimiterSchema[option](value, {
        where: 'The environment',
        name: PREFIX + suffix,
      });
    } catch (error) {
      if (!LENIENT.includes(suffix)) throw error;
      logger.warn(withCode('PENSTOCK_INVALID_OPTION', `${withoutCode(messageOf(error))} It is ignored.`));
    }
  }
  if (options.addressHeader && !explicit.addressHeader && options.trustProxy === undefined) {
    const problem = `${PREFIX}ADDRESS_HEADER has no effect without "trustProxy" or ${PREFIX}TRUST_PROXY.`;
    logger.warn(withCode('PENSTOCK_CONFLICTING_OPTIONS', problem));
    delete options.addressHeader;
  }
  const prefix = variables.get(`${PREFIX}PREFIX`);
  return {
    options,
    keyPrefix: prefix && checks.text(prefix, { where: 'The environment', name: `${PREFIX}PREFIX` }),
  };
}

function namesServer({ store, redisOptions = {} }: CheckedLimiterOptions): boolean {
  const { host, port, path, sentinels } = redisOptions as Record<string, unknown>;
  return (store ?? host ?? port ?? path ?? sentinels) !== undefined;
}

/** Loaders of .env files differ in what they leave behind: a byte-order mark, "export", spaces, quotes, a CR. */
function readVariables(env: NodeJS.ProcessEnv): Map<string, string> {
  const variables = new Map<string, string>();
  for (const [input, given = ''] of Object.entries(env)) {
    // `node --env-file` makes a line that it doesn't take for a comment part of the next name.
    const lastLine = input.slice(input.lastIndexOf('\n') + 1);
    const name = lastLine.trim().replace(/^export\s+/, '');
    if (!LIKE_PREFIX.test(name)) continue;
    const value = given
      .trim()
      .replace(/^(["'`])(.*)\1$/s, '$2')
      .trim();
    // A variable with the exact name wins over one whose name had to be cleaned up.
    if (value !== '' && (input === name || env[name] === undefined)) variables.set(name, value);
  }
  return variables;
}

/** Other names are the app's own business, and so is a synonym where the app sets that option itself. */
function warnIfMistaken(name: string, overridden: string[], logger: Logger): void {
  if (KNOWN.some((suffix) => name === PREFIX + suffix)) return;
  const words = name.replace(LIKE_PREFIX, '').replace(/[-_]/g, '').toUpperCase();
  const synonymOf = Object.entries(SYNONYMS).find(([, synonyms]) => synonyms.test(words))?.[0];
  if (synonymOf && overridden.includes(synonymOf)) return;
  const meant = synonymOf ?? nearest(words, KNOWN);
  if (!meant) return;
  const problem = `The variable ${JSON.stringify(name)} has no effect.${didYouMean(PREFIX + meant)}`;
  logger.warn(withCode('PENSTOCK_UNKNOWN_OPTION', problem));
}
