import { connect, type Socket } from 'node:net';
import { connect as connectTls } from 'node:tls';
import type { Redis } from 'ioredis';
import { messageOf } from '../../../base/diagnostics/penstock-error.js';
import { ignore } from '../../../base/scheduling/promises.js';
import { startTimer } from '../../../base/scheduling/timers.js';
import { misconfigured } from '../../store.js';
import { isRefusal } from '../redis-errors.js';
import { Listeners, nextAttempt } from './client.js';

/** Well within the default `storeTimeoutMs`, so that the boot can report the cause. */
const SUSPECT_TLS_AFTER_MS = 200;
const TLS_TRIAL_MS = 2000;
const ANSWER_TO_PING = /^(\+PONG|-NOAUTH|-NOPERM|-DENIED)/;

/** Makes one attempt to connect, and rejects if it ends up in another database than the one asked for. */
export async function connectOnce(redis: Redis): Promise<void> {
  let selectError: unknown;
  const listeners = new Listeners(redis).on(['error'], (error) => {
    // ioredis says so, and carries on in database 0. That is the only one on most clusters.
    if (/DB index/.test(messageOf(error)) || isRefusal(error)) selectError = error;
  });
  const attempt = nextAttempt(redis, ['end']);
  redis.connect().catch(ignore);
  await attempt.finally(() => listeners.stop());
  if (!selectError) return;
  await refuseSentinel(redis);
  throw selectError;
}

/** Whether the options name a host and a port that the client connects to itself. */
export function hasAddress({ options }: Redis): boolean {
  return !options.sentinels && !options.path && !options.Connector;
}

/**
 * Settles as the attempt to connect does, for a server that has never answered. With TLS on one side only, the
 * server hangs up or just waits, like an unreachable one; then this rejects with the cause.
 */
export function firstAttempt(redis: Redis, attempt: Promise<void>): Promise<void> {
  if (!hasAddress(redis)) return attempt;
  let trial: Promise<void> | undefined;
  const done = new AbortController();
  const checkTls = (): Promise<void> => (trial ??= refuseOtherTransport(redis, done.signal));
  return new Promise<void>((resolve, reject) => {
    const timer = startTimer(SUSPECT_TLS_AFTER_MS, () => void checkTls().catch(reject));
    attempt
      .finally(() => timer.cancel())
      .catch(async (error: unknown) => {
        if (/ECONNRESET|EPIPE|is closed|disconnected/.test(messageOf(error))) await checkTls();
        throw error;
      })
      .then(resolve, reject);
  }).finally(() => done.abort());
}

/** Tries the port with TLS if the client has none, and the other way round. It sends no credentials. */
async function refuseOtherTransport(redis: Redis, signal: AbortSignal): Promise<void> {
  const { host, port = 6379, family, tls } = redis.options;
  const address = { host, port, family };
  const socket: Socket = tls ? connect(address) : connectTls({ ...address, rejectUnauthorized: false });
  const answers = await new Promise<boolean>((resolve) => {
    const giveUp = (): void => resolve(false);
    signal.addEventListener('abort', giveUp);
    socket.on('error', giveUp).on('close', giveUp).setTimeout(TLS_TRIAL_MS, giveUp);
    if (tls) socket.once('data', (reply) => resolve(ANSWER_TO_PING.test(String(reply)))).write('PING\r\n');
    else socket.once('secureConnect', () => resolve(true));
  });
  socket.destroy();
  // Some proxies take both on one port.
  const isOnlySlow =
    redis.status === 'ready' || (redis.status === 'connect' && (tls || redis.stream.bytesRead > 0));
  if (!answers || isOnlySlow) return;
  throw misconfigured(
    tls
      ? `Redis doesn't use TLS on port ${port}. Use its TLS port, or redis:// and no "tls" option.`
      : `Redis expects TLS on port ${port}. Use rediss:// or the "tls" option.`,
  );
}

/** For a server that has refused a command which Redis has, and a Sentinel hasn't. */
export async function refuseSentinel(redis: Redis): Promise<void> {
  const fields = await redis.call('hello').catch(ignore);
  if (!Array.isArray(fields) || fields[fields.indexOf('mode') + 1] !== 'sentinel') return;
  throw misconfigured(
    "The address is a Sentinel's, which holds no data. Give ioredis's options { sentinels, name } in its place.",
  );
}
