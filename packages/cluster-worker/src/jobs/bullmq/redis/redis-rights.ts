import { messageOf } from '@penstock/rate-limit/internal-base';
import type { Queue, RedisQueueBackend } from 'bullmq';
import { isTemporary, setupErrorOf, setupError } from '../connection/server-errors.js';

interface Caller {
  call(command: string, ...args: string[]): Promise<unknown>;
}

/**
 * The commands that every job needs, directly or in BullMQ's scripts. Those that only some jobs need must not stop
 * a boot. Redis checks rights before values, so each has a value that makes it fail or change nothing.
 */
const TO_ADD = [
  'eval return 1 KEY',
  `evalsha ${'0'.repeat(40)} 1 KEY`,
  'exists KEY',
  'hget KEY x',
  'hmget KEY x',
  'hmset KEY x x x',
  'hset KEY x x x',
  'xadd KEY x x x',
  'zadd KEY x x',
  // These two can't fail, so the key is deleted afterwards.
  'incr KEY',
  'lpush KEY x',
];
const TO_RUN = [
  'bzpopmin KEY x',
  'del KEY',
  'get KEY',
  'hgetall KEY',
  'hincrby KEY x x',
  'llen KEY',
  'lrem KEY x x',
  'rpoplpush KEY KEY',
  'scard KEY',
  'set KEY x x',
  'srem KEY x',
  'xread STREAMS KEY x',
  'xtrim KEY MAXLEN x',
  'zcard KEY',
  'zpopmin KEY',
  'zrange KEY x x',
  'zrangebyscore KEY x x',
  'zremrangebyrank KEY x x',
  'zrevrange KEY x x',
];

/** Tries each command, since `ACL DRYRUN` is for administrators. A replica rejects with READONLY. */
export async function verifyRedis(control: Queue, runsJobs: boolean): Promise<void> {
  const client = (await (control.getBackend() as RedisQueueBackend).client) as unknown as Caller;
  const key = control.toKey('check');
  const isRefused = async (probe: string): Promise<boolean> => {
    const [command, ...args] = probe.split(' ');
    try {
      await client.call(command, ...args.map((arg) => (arg === 'KEY' ? key : arg)));
      return false;
    } catch (error) {
      if (/^(NOPERM|ERR unknown command)/.test(messageOf(error))) return true;
      if (setupErrorOf(error) || (isTemporary(error) && !messageOf(error).startsWith('ERR'))) throw error;
      return false;
    }
  };

  const probes = runsJobs ? [...TO_ADD, ...TO_RUN] : TO_ADD;
  const refused = await Promise.all([...probes, 'del KEY'].map(isRefused));
  const missing = probes.filter((_, index) => refused[index]).map((probe) => probe.split(' ')[0]);
  // A user who may write nothing is meant to watch, as on a dashboard.
  const onlyWatches = !runsJobs && ['hset', 'xadd', 'zadd'].every((command) => missing.includes(command));
  if (missing.length === 0 || onlyWatches) return;
  throw setupError(
    `Redis refuses ${missing.join(', ').toUpperCase()} on the keys ${control.opts.prefix}:*`,
    `Add ${missing.map((command) => `+${command}`).join(' ')} to the user with ACL SETUSER, or enable what is disabled.`,
  );
}
