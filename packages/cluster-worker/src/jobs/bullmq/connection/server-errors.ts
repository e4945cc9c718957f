import { misconfigured } from '@penstock/rate-limit/internal';
import { messageOf, PenstockError } from '@penstock/rate-limit/internal-base';

const OUTAGE_TEXT =
  /connection (is closed|terminated|error)|isn't (writeable|ready)|max retries|timeout|^(LOADING|CLUSTERDOWN|MASTERDOWN|BUSY)|slots cache|unreachable/i;
/** System errors, and PostgreSQL's for a connection that failed, a server that stops or starts, and one that is full. */
const OUTAGE_CODE = /^(E[A-Z_]+|08...|57P0.|53300)$/;
/** PgBouncer gives all of its errors one code, and pg gives its own none. */
const CREDENTIALS_TEXT = /^(WRONGPASS|NOAUTH|SASL|no such user)|authentication failed/;

const GRANT_ON_REDIS = "Allow the command, and the keys under the jobs' prefix, with ACL SETUSER.";
const CHECK_TLS =
  'Make the TLS settings of the connection match the server, and give it the CA if that is private.';

/** Set-up errors, and their fixes. Each pattern is tried on an error's code and message, joined by a space. */
const FIXES: [RegExp, string][] = [
  [/NOPERM|ACL failure|user executing the script/, GRANT_ON_REDIS],
  [/unknown (Redis )?command/i, 'Use Redis 6.2 or later, with none of its commands renamed or disabled.'],
  [/Redis version needs/, 'Upgrade Redis.'],
  [/^3D000|no such database/, 'Create the database, or correct its name.'],
  [/^42501/, 'Grant that right to the user.'],
  [/^(42P01|42883|3F000)/, "Restore BullMQ's schema, or drop it so that it is created again."],
  [
    /unsupported (options )?startup parameter/,
    "Remove it from the connection and from PGOPTIONS, or add it to PgBouncer's ignore_startup_parameters.",
  ],
  [/bouncer config error/, "See PgBouncer's log, and check the name of the database."],
  [/statement pooling/, "Set PgBouncer's pool_mode to transaction or session."],
  [/^\w*(CERT|UNABLE_TO_VERIFY|WRONG_VERSION_NUMBER)|does not support SSL|SSL required/, CHECK_TLS],
];

/** The text of an error, to become part of a sentence. */
export function reasonOf(cause: unknown): string {
  return messageOf(cause).trim().replace(/\.$/, '');
}

/** The error for a cause that won't go away without a change to the set-up. */
export function setupErrorOf(cause: unknown): PenstockError | undefined {
  // Redis names the script and its line, which would make one missing right look like many problems.
  const reason = reasonOf(cause).replace(/ script: \w+, on @.*/, '');
  const code = String(Object(cause).code);
  if (CREDENTIALS_TEXT.test(reason) || code.startsWith('28'))
    return new PenstockError(
      'PENSTOCK_STORE_CREDENTIALS',
      `The job server refused the credentials: ${reason}.`,
    );
  const fix = FIXES.find(([pattern]) => pattern.test(`${code} ${reason}`))?.[1];
  return fix === undefined ? undefined : setupError(reason, fix, cause);
}

export function setupError(problem: string, fix: string, cause?: unknown): PenstockError {
  return misconfigured(`Jobs can't work on this server: ${problem}. ${fix}`, cause);
}

/** Whether the server takes no writes, as an old primary after a failover. */
export function isReadOnly(cause: unknown): boolean {
  return Object(cause).code === '25006' || /\bREADONLY\b/.test(messageOf(cause));
}

/** Whether a driver's error can go away by itself. */
export function isTemporary(cause: unknown): boolean {
  if (cause instanceof PenstockError || setupErrorOf(cause)) return false;
  return (
    isReadOnly(cause) || OUTAGE_CODE.test(String(Object(cause).code)) || OUTAGE_TEXT.test(messageOf(cause))
  );
}

export function isOutage(error: unknown): boolean {
  return error instanceof PenstockError && error.code === 'PENSTOCK_JOBS_UNAVAILABLE';
}

/** Whether a step on a job worked. BullMQ's negative codes say that the job is gone, or that somebody was quicker. */
export function succeeds(step: Promise<unknown>): Promise<boolean> {
  return step.then(
    () => true,
    (error) => (Object(error).code < 0 ? false : Promise.reject(error)),
  );
}
