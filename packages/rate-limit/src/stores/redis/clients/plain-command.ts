import type { SenderFor } from './ioredis-nodes.js';

/**
 * `callBuffer` for a connection without a `keyPrefix`. ioredis flattens, converts and measures each argument several
 * times, which these need not be: they are only text and bytes.
 */
export async function loadPlainSender(): Promise<SenderFor> {
  const { Command } = await import('ioredis');
  return (redis) => (name, args) => {
    const command = new Command(name);
    command.args = args;
    command.toWritable = () => encode(name, args);
    return redis.sendCommand(command) as Promise<unknown>;
  };
}

function encode(name: string, args: (string | Buffer)[]): Buffer {
  let message = `*${args.length + 1}\r\n$${name.length}\r\n${name}\r\n`;
  for (const arg of args) {
    const bytes = asLatin1(arg);
    message += `$${bytes.length}\r\n${bytes}\r\n`;
  }
  return Buffer.from(message, 'latin1');
}

/** A character for each byte, which ASCII text has already. */
function asLatin1(arg: string | Buffer): string {
  if (typeof arg !== 'string') return arg.toString('latin1');
  return Buffer.byteLength(arg) === arg.length ? arg : Buffer.from(arg).toString('latin1');
}
