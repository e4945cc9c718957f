import { RedisStore } from '@penstock/rate-limit/core';
import { Redis } from 'ioredis';
import { createHash } from 'node:crypto';

/** Far ahead of the server's own clock, so that Redis expires nothing by itself. */
export const START = Date.UTC(2100, 0, 1);

/** A store whose scripts run on the real server, but take the time from `clock` in place of `TIME`. */
export function clockedRedis(url: string, clock: { now: number }) {
  const client = new Redis(url);
  const send = client.callBuffer.bind(client);
  const sources = new Map<string, string>();

  client.callBuffer = ((command, args) => {
    if (!command.startsWith('eval') || !Buffer.isBuffer(args.at(-1))) return send(command, args);
    const [script, ...rest] = args;
    if (command === 'eval') sources.set(createHash('sha1').update(script).digest('hex'), script);
    const source = sources.get(script) ?? script;
    expect(source).toContain("redis.call('TIME')");
    const time = [Math.floor(clock.now / 1000), (clock.now % 1000) * 1000];
    return send('eval', [
      source.replace("redis.call('TIME')", '{ ARGV[#ARGV - 1], ARGV[#ARGV] }'),
      ...rest,
      ...time,
    ]);
  }) as never;
  return { client, store: new RedisStore({ client }) };
}
