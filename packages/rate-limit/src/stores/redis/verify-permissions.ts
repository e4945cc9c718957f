import { messageOf } from '../../base/diagnostics/penstock-error.js';
import type { StoreNeeds } from '../store.js';
import type { Send } from './clients/client.js';
import type { KeySpace } from './key-space.js';
import { explainCommands } from './redis-errors.js';
import { scriptOf } from './redis-connection.js';

const NAME = 'penstock:verify';

/** Each is a command and what follows its key. Together they leave nothing behind. */
const ON_RECORDS = ['GET', 'SET 0 XX PXAT 1', 'SETRANGE 0 ', 'DEL'];
const ON_LOGS = ['RPUSH 0', 'LSET 0 0', 'LINDEX 0', 'LRANGE 0 0', 'LREM 0 0', 'LTRIM 1 0', 'PEXPIREAT 1'];
const ON_LEASES = [
  'ZADD XX 0 0',
  'ZSCORE 0',
  'ZCARD',
  'ZREM 0',
  'ZREMRANGEBYSCORE 0 0',
  'EXISTS',
  'PTTL',
  'PEXPIREAT 1',
];

/** Runs each command that the scripts may come to use, on keys of each kind, and names all that Redis refuses. */
export async function verifyPermissions(
  send: Send,
  space: KeySpace,
  { strategies, leases }: StoreNeeds,
): Promise<void> {
  const keys = space.forLimiter(NAME, false);
  const trials: Promise<Failure[]>[] = [];
  if (strategies.size > 0) trials.push(tryCommands(send, keys.record(''), ON_RECORDS));
  if (strategies.has('sliding-window')) trials.push(tryCommands(send, keys.log('', ''), ON_LOGS));
  if (leases) trials.push(tryCommands(send, space.lease(NAME), ON_LEASES));
  const error = explainCommands([...new Map((await Promise.all(trials)).flat())]);
  if (error) throw error;
}

type Failure = [command: string, answer: string];

async function tryCommands(send: Send, key: string, commands: string[]): Promise<Failure[]> {
  const attempts = commands.map((command) => {
    const [name, ...args] = command.split(' ').map((word) => `'${word}'`);
    return `try(${[name, 'KEYS[1]', ...args].join(', ')})`;
  });
  const { source, sha } = scriptOf(/* lua */ `
local failures = {}
local function try(command, ...)
  local reply = redis.pcall(command, ...)
  if type(reply) == 'table' and reply.err then failures[#failures + 1] = { command, reply.err } end
end
try('TIME')
${attempts.join('\n')}
return failures`);

  const failures = (await send('eval', [source, '1', key], key)) as [Buffer, Buffer][];
  const bySha = await send('evalsha', [sha, '1', key], key).then(
    () => [],
    (error: unknown) => [['EVALSHA', messageOf(error)]],
  );
  return [...failures, ...bySha].map(([command, answer]) => [String(command), String(answer)]);
}
