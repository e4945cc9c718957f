import { messageOf, PenstockError } from '../../base/diagnostics/penstock-error.js';
import { misconfigured } from '../store.js';

/** The wordings of Redis 6.2, 7.0, and 7.2 and Valkey. */
const DENIED = /^NOPERM|user executing the script can't|ACL failure in script/;
const UNKNOWN = /^ERR unknown (sub)?command|Unknown (\w+ )?command called from/;
const BAD_CERTIFICATE =
  /CERT|^UNABLE_TO_(VERIFY|GET)|^ERR_SSL_.*ALERT_(UNKNOWN_CA|HANDSHAKE_FAILURE|PROTOCOL_VERSION)/;
const NO_TLS = /^ERR_SSL_(WRONG_VERSION_NUMBER|PACKET_LENGTH_TOO_LONG)/;

/** Whether Redis won't run the command for this user, or for anybody. */
export function isRefusal(error: unknown): boolean {
  return DENIED.test(messageOf(error)) || UNKNOWN.test(messageOf(error));
}

/**
 * Gives a code to an error that waiting can't cure, and returns any other as it is. `source` is the script that
 * failed. The client's own error is no `cause`, since it lists the command's arguments.
 */
export function explain(error: unknown, source = ''): unknown {
  if (error instanceof PenstockError) return error;
  const message = messageOf(error);
  const code = String(Object(error).code);
  const quoted = JSON.stringify(message);
  if (/^(WRONGPASS|NOAUTH)|DB index is out of range/.test(message)) {
    const advice = 'Check the user, the password and the database number.';
    return new PenstockError('PENSTOCK_STORE_CREDENTIALS', `Redis answered ${quoted}. ${advice}`);
  }
  if (NO_TLS.test(code))
    return misconfigured(
      `Redis doesn't use TLS on this port. Use its TLS port, or redis:// and no "tls" option.`,
    );
  if (BAD_CERTIFICATE.test(code)) {
    const fix = `Check the host name, and the "tls" option's "ca", and its "cert" and "key" if Redis asks for them.`;
    return misconfigured(`TLS with Redis failed: ${quoted}. ${fix}`);
  }
  if (message.startsWith('DENIED'))
    return misconfigured('Redis is in protected mode, and refuses other machines. Give it a password.');
  if (DENIED.test(message) && /\bkeys?\b/.test(message) && !/to run the/.test(message))
    return misconfigured(
      `Redis answered ${quoted}. Give its user all keys under keyPrefix, as in "~rate-limit:*".`,
    );
  return explainCommands([[commandIn(message, source), message]]) ?? error;
}

/** The error for those of these failed commands that can never work, if there are any. */
export function explainCommands(failures: [command: string, answer: string][]): PenstockError | undefined {
  const failedWith = (answer: RegExp): string[] =>
    failures.filter(([, message]) => answer.test(message)).map(([command]) => command.toUpperCase());
  const [denied, unknown] = [failedWith(DENIED), failedWith(UNKNOWN)];
  const problems: string[] = [];
  if (denied.length > 0) {
    const rights = denied.map((command) => `+${command.toLowerCase()}`).join(' ');
    problems.push(`The Redis user may not run ${denied.join(', ')}. Add "${rights}" to its ACL rule.`);
  }
  if (unknown.length > 0) {
    const hint = unknown.includes('EVAL') ? ", and check that the address isn't a Sentinel's" : '';
    problems.push(
      `Redis doesn't know ${unknown.join(', ')}. Enable what has been renamed or disabled${hint}.`,
    );
  }
  // SET takes PXAT since 6.2.
  if (failedWith(/syntax error/).includes('SET'))
    problems.push('This Redis is too old. Upgrade it to 6.2 or later.');
  return problems.length > 0 ? misconfigured(problems.join(' ')) : undefined;
}

/** The commands that Lua code calls. */
export function commandsIn(lua: string): string[] {
  return [...lua.matchAll(/call\('([A-Z]+)'/gi)].map(([, command]) => command);
}

/** Before 7.2, Redis tells only the line on which a script failed. */
function commandIn(message: string, source: string): string {
  const named = /(?:to run the|unknown command) ['`]([\w|-]+)/.exec(message)?.[1];
  const line = source.split('\n')[Number(/user_script:(\d+)/.exec(message)?.[1]) - 1] ?? '';
  return named ?? commandsIn(line)[0] ?? 'a command';
}
