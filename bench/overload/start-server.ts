import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

export const PROTECTIONS = {
  none: 'no protection',
  'under-pressure': '@fastify/under-pressure',
  penstock: 'Penstock',
};
export type Protection = keyof typeof PROTECTIONS;

export interface Setup {
  readonly platform: 'fastify' | 'express';
  /** Whether the app is the one worker of a `runCluster`. */
  readonly inCluster: boolean;
}

/** Runs `use` with a new server process, which has an app and a port for each protection. */
export async function withServer<T>(
  protections: Protection[],
  { platform, inCluster }: Setup,
  use: (...ports: number[]) => Promise<T>,
): Promise<T> {
  const file = fileURLToPath(new URL('server.js', import.meta.url));
  const args = [file, protections.join(), platform, ...(inCluster ? ['cluster'] : [])];
  const server = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(server, 'exit');
  try {
    const ports: number[] = [];
    for await (const line of createInterface(server.stdout)) {
      if (line.startsWith('port ')) ports.push(Number(line.slice('port '.length)));
      if (ports.length === protections.length) return await use(...ports);
    }
    throw new Error('The server ended before it listened.');
  } finally {
    // A server without protection would first work off its queue.
    server.kill(inCluster ? 'SIGTERM' : 'SIGKILL');
    await exited;
  }
}
