import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findBinary } from './binaries.js';
import { causesOutage } from './fallbacks.js';
import { freePort } from './ports.js';
import { TestProcess } from './processes.js';

/** A private redis-server on a free loopback port. */
export class RedisServer {
  readonly folder = mkdtempSync(join(tmpdir(), 'penstock-redis-'));
  process: TestProcess;

  constructor(
    readonly port: number,
    private readonly args: string[] = [],
  ) {}

  get url(): string {
    return `redis://127.0.0.1:${this.port}`;
  }

  /** Starts the server, or starts it again after `kill`, on the same port and folder. */
  async start(): Promise<this> {
    const args = [...this.args, '--bind', '127.0.0.1', '--dir', this.folder];
    if (!args.includes('--port')) args.push('--port', String(this.port));
    if (!args.includes('--sentinel')) args.push('--save', '');
    this.process = new TestProcess(findBinary('redis-server'), args);
    await this.process.waitForOutput(/Ready to accept connections|\+monitor/);
    return this;
  }

  freeze(): void {
    causesOutage();
    this.process.signalGroup('SIGSTOP');
  }

  thaw(): void {
    this.process.signalGroup('SIGCONT');
  }

  kill(): Promise<void> {
    causesOutage();
    return this.process.kill();
  }

  async stop(): Promise<void> {
    await this.process.kill();
    rmSync(this.folder, { recursive: true, force: true });
  }
}

export async function startRedis(...args: string[]): Promise<RedisServer> {
  return new RedisServer(await freePort(), args).start();
}

/** A Sentinel that knows the primary on this port as `main`. */
export async function startSentinel(primaryPort: number): Promise<RedisServer> {
  const args = [];
  const sentinel = new RedisServer(await freePort(), args);
  const config = join(sentinel.folder, 'sentinel.conf');
  writeFileSync(config, `sentinel monitor main 127.0.0.1 ${primaryPort} 1\n`);
  args.push(config, '--sentinel');
  return sentinel.start();
}
