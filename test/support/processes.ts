import { spawn, type ChildProcess, type SpawnOptions } from 'node:child_process';
import { eventually } from './eventually.js';
import { fallbacks } from './fallbacks.js';

/** A process that a test started, in a process group of its own, with its output collected. */
export class TestProcess {
  readonly child: ChildProcess;
  readonly exited: Promise<{ code: number | null; signal: string | null }>;
  /** Standard output and standard error so far. */
  output = '';

  constructor(command: string, args: string[], options: SpawnOptions = {}) {
    const env = { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined, ...options.env };
    this.child = spawn(command, args, { stdio: ['ignore', 'pipe', 'pipe'], detached: true, ...options, env });
    for (const stream of [this.child.stdout, this.child.stderr]) {
      stream?.setEncoding('utf8').on('data', (text) => {
        this.output += text;
        fallbacks.seen.push(...(text.match(/.*so limits follow onStoreError.*/g) ?? []));
      });
    }
    this.exited = new Promise((resolve, reject) => {
      this.child.once('error', reject).once('exit', (code, signal) => resolve({ code, signal }));
    });
  }

  get pid(): number {
    return this.child.pid;
  }

  waitForOutput(pattern: RegExp, timeoutMs?: number): Promise<RegExpMatchArray> {
    return eventually(() => {
      const match = this.output.match(pattern);
      if (!match) throw new Error(`Expected ${pattern} in this output:\n${this.output}`);
      return match;
    }, timeoutMs);
  }

  /** Signals the process and its children, as a terminal does. */
  signalGroup(signal: NodeJS.Signals): void {
    try {
      process.kill(-this.pid, signal);
    } catch (error) {
      if (error.code !== 'ESRCH') throw error;
    }
  }

  /** Ends the process and its children. */
  async kill(): Promise<void> {
    this.signalGroup('SIGKILL');
    await this.exited;
  }
}

export function startNode(args: string[], options?: SpawnOptions): TestProcess {
  return new TestProcess(process.execPath, args, options);
}
