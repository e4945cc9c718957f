import { messageOf } from '@penstock/rate-limit/internal-base';
import type { Queue, RedisQueueBackend } from 'bullmq';
import { createHash } from 'node:crypto';
import { RECORD_PREFIX } from './record-names.js';

interface Caller {
  call(command: string, ...args: (string | number)[]): Promise<unknown>;
}

export type Script<Answer> = (
  queue: Queue,
  keys: readonly string[],
  args: readonly (string | number)[],
) => Promise<Answer>;

/** A Lua script that runs on a queue's connection. */
export function script<Answer>(lua: string): Script<Answer> {
  let sha: string | undefined;
  return async (queue, keys, args) => {
    const client = (await (queue.getBackend() as RedisQueueBackend).client) as unknown as Caller;
    const rest = [keys.length, ...keys, ...args];
    sha ??= createHash('sha1').update(lua).digest('hex');
    try {
      return (await client.call('evalsha', sha, ...rest)) as Answer;
    } catch (error) {
      if (!messageOf(error).startsWith('NOSCRIPT')) throw error;
      return (await client.call('eval', lua, ...rest)) as Answer;
    }
  };
}

/** A key outside every queue's own, where BullMQ's tools would take it for a job. */
export function recordKey(queue: Queue, name: string): string {
  return `${queue.opts.prefix}:${RECORD_PREFIX}:${name}`;
}
