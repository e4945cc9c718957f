import {
  defer,
  PenstockError,
  startTimer,
  type ErrorCode,
  type Timer,
} from '@penstock/rate-limit/internal-base';
import type { Channel } from '../../messaging/transport/channel.js';
import { formatError, unpackError } from '../../messaging/error-data.js';
import {
  CONTROL,
  type Assignment,
  type ControlMessage,
  type StatusMessage,
} from '../../messaging/protocol.js';
import type { WorkerExit } from '../cluster-api.js';
import type { ProcessHandle, Launch } from './launcher.js';
import type { Role, ClusterSettings } from '../options/cluster-settings.js';
import { StateMachine, PROCESS_TRANSITIONS, type ProcessState } from './state-machine.js';
import { startHealthCheck } from './health-check.js';

/** Sent to a whole process tree, SIGTERM may reach the primary last. This is how long it has to arrive. */
const GROUP_SIGNAL_MS = 500;

export interface WorkerProcessListener {
  online(workerProcess: WorkerProcess): void;
  ready(workerProcess: WorkerProcess): void;
  /** The process still serves, but should be replaced. `why` follows the worker's name. */
  needsReplacing(workerProcess: WorkerProcess, why: string): void;
  exited(workerProcess: WorkerProcess, exit: WorkerExit): void;
}

/** One process of a worker, from its launch to its exit. */
export class WorkerProcess {
  readonly handle: ProcessHandle;
  /** Why it ended, unless it was told to and did so in time. */
  failure: PenstockError | undefined;

  readonly #stateMachine = new StateMachine(PROCESS_TRANSITIONS, 'loading');
  readonly #control: Channel<ControlMessage, StatusMessage>;
  readonly #ready = defer<boolean>();
  readonly #leaving = defer();
  readonly #exited = defer();
  #readyAt: number | undefined;
  #deadline: Timer;
  #stopHealthCheck: (() => void) | undefined;
  #wasToldToExit = false;

  constructor(
    private readonly assignment: Assignment,
    role: Role,
    launch: Launch,
    private readonly settings: ClusterSettings,
    private readonly listener: WorkerProcessListener,
  ) {
    this.handle = launch(role, {
      failed: (error) => this.#kill('PENSTOCK_WORKER_FAILED', `failed: ${formatError(error)}`, error),
      ended: (code, signal) => this.#ended(code, signal),
    });
    this.#control = this.handle.transport.channel(CONTROL);
    this.#control.onMessage((status) => this.#receive(status));
    this.#deadline = startTimer(settings.startTimeoutMs, () => {
      const problem = this.state === 'loading' ? 'did not call runCluster' : 'was not ready';
      this.#kill(
        'PENSTOCK_START_TIMEOUT',
        `${problem} within startTimeoutMs, ${settings.startTimeoutMs} ms.`,
      );
    });
  }

  get state(): ProcessState {
    return this.#stateMachine.state;
  }

  /** How long ago it became ready. */
  get healthyMs(): number {
    return this.#readyAt === undefined ? 0 : performance.now() - this.#readyAt;
  }

  /** True once it is ready, or false once it has exited without that. */
  get ready(): Promise<boolean> {
    return this.#ready.promise;
  }

  /** Resolves when it begins to drain, or has crashed. */
  get leaving(): Promise<void> {
    return this.#leaving.promise;
  }

  get exited(): Promise<void> {
    return this.#exited.promise;
  }

  drain(): void {
    const wasLoading = this.state === 'loading';
    if (!this.#leave('draining')) return;
    if (wasLoading) {
      // It has started nothing, and can't receive a message yet.
      this.#wasToldToExit = true;
      return this.handle.kill();
    }
    this.#control.send({ type: 'drain' });
    const { stopTimeoutMs } = this.settings;
    this.#deadline = startTimer(stopTimeoutMs, () => {
      this.#kill(
        'PENSTOCK_STOP_TIMEOUT',
        `was killed: it had not stopped within stopTimeoutMs, ${stopTimeoutMs} ms.`,
      );
    });
  }

  #receive(status: StatusMessage): void {
    switch (status.type) {
      case 'hello':
        if (!this.#stateMachine.moveTo('starting')) return;
        this.#control.send({ type: 'start', assignment: this.assignment });
        return this.listener.online(this);
      case 'ready':
        return this.#becomeReady();
      case 'failed':
        return this.#failToStart(unpackError(status.error));
      case 'log':
        return this.settings.logger[status.level](`[${this.assignment.name}] ${status.message}`);
      case 'terminated':
        return void startTimer(GROUP_SIGNAL_MS, () => {
          void this.ready.then(() => this.listener.needsReplacing(this, 'was sent SIGTERM'));
        });
      case 'closed':
        // 'exit' arrives after every connection that was sent to the process, so it has returned them all by then.
        this.#wasToldToExit = true;
        return this.#control.send({ type: 'exit' });
    }
  }

  #becomeReady(): void {
    if (this.failure || !this.#stateMachine.moveTo('ready')) return;
    this.#deadline.cancel();
    this.#readyAt = performance.now();
    const { fork, hangTimeoutMs, maxMemoryMb } = this.settings;
    if (fork) {
      this.#stopHealthCheck = startHealthCheck(this.#control, this.settings, {
        hung: () =>
          this.#kill(
            'PENSTOCK_WORKER_HUNG',
            `was killed: it was stuck for hangTimeoutMs, ${hangTimeoutMs} ms.`,
          ),
        usesTooMuchMemory: (usedMb) =>
          this.listener.needsReplacing(this, `uses ${usedMb} MiB, and maxMemoryMb is ${maxMemoryMb}`),
      });
    }
    this.listener.ready(this);
    this.#ready.resolve(true);
  }

  #failToStart(error: Error): void {
    const isPortTaken = (error as { code?: unknown }).code === 'EADDRINUSE';
    const cause = isPortTaken ? `its port is taken (${error.message}).` : formatError(error);
    this.#fail('PENSTOCK_WORKER_FAILED', `failed to start: ${cause}`, error);
  }

  /** Only the first cause is kept. */
  #fail(code: ErrorCode, what: string, cause?: unknown): void {
    this.failure ??= new PenstockError(code, `Worker ${this.assignment.name} ${what}`, { cause });
  }

  #kill(code: ErrorCode, what: string, cause?: unknown): void {
    this.#fail(code, what, cause);
    this.handle.kill();
  }

  #leave(state: 'draining' | 'exited'): boolean {
    if (!this.#stateMachine.moveTo(state)) return false;
    this.#deadline.cancel();
    this.#stopHealthCheck?.();
    this.#leaving.resolve();
    return true;
  }

  #ended(code: number | null, signal: string | null): void {
    // An app's own `close()` may end with `process.exit()`.
    const wasAsked = this.#wasToldToExit || (this.state === 'draining' && code === 0);
    if (!wasAsked) {
      const how = signal ? `was ended by ${signal}` : `exited with code ${code}`;
      this.#fail('PENSTOCK_WORKER_FAILED', `${how}${this.#readyAt ? '' : ' before it was ready'}.`);
    }
    if (!this.#leave('exited')) return;
    this.handle.transport.close();
    this.listener.exited(this, { code, signal, crashed: this.failure !== undefined });
    this.#ready.resolve(false);
    this.#exited.resolve();
  }
}
