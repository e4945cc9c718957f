import { defer, ignore, startTimer, withCode, type Timer } from '@penstock/rate-limit/internal-base';
import type { WorkerInfo, WorkerState } from '../../messaging/address.js';
import type { Body } from '../../messaging/payload.js';
import { RestartBackoff } from './restart-backoff.js';
import type { ClusterEventEmitter } from '../cluster-events.js';
import type { WorkerExit } from '../cluster-api.js';
import type { Launch } from '../processes/launcher.js';
import { WorkerProcess, type WorkerProcessListener } from '../processes/worker-process.js';
import type { Role, ClusterSettings } from '../options/cluster-settings.js';
import { StateMachine, WORKER_TRANSITIONS } from '../processes/state-machine.js';
import { WorkerHooks } from './worker-hooks.js';

export interface WorkerPlan {
  id: number;
  name: string;
  role: Role;
  /** Present if `spawn` made it. Its parent is absent if that is the primary. */
  spawned?: { parent: ManagedWorker | undefined; config: Body };
}

/** What a worker needs of its cluster, and tells it. */
export interface WorkerContext {
  clusterId: string;
  settings: ClusterSettings;
  events: ClusterEventEmitter;
  launch: Launch;
  launched(worker: ManagedWorker, workerProcess: WorkerProcess): void;
  exited(worker: ManagedWorker, workerProcess: WorkerProcess, exit: WorkerExit): void;
  /** Its state or its serving process has changed. */
  changed(worker: ManagedWorker): void;
  restarted(worker: ManagedWorker): void;
  gaveUp(worker: ManagedWorker): void;
}

/** Keeps one worker alive: starts its processes, replaces them, and stops them. */
export class ManagedWorker {
  readonly id: number;
  readonly name: string;
  readonly role: Role;
  readonly spawned: WorkerPlan['spawned'];
  readonly hooks: WorkerHooks;
  /** Every process that has not exited, oldest first. */
  readonly processes = new Set<WorkerProcess>();
  readonly children = new Set<ManagedWorker>();
  /** The process that is ready, and the one that is starting. */
  serving: WorkerProcess | undefined;
  next: WorkerProcess | undefined;

  readonly #stateMachine = new StateMachine(WORKER_TRANSITIONS, 'starting');
  readonly #crashBackoff: RestartBackoff;
  readonly #replacementBackoff: RestartBackoff;
  readonly #stopped = defer();
  #started: Promise<void> | undefined;
  #restarts = 0;
  #pendingRestart: Timer | undefined;
  #isReplacing = false;
  #replacedAt = -Infinity;

  constructor(
    plan: WorkerPlan,
    private readonly context: WorkerContext,
  ) {
    ({ id: this.id, name: this.name, role: this.role, spawned: this.spawned } = plan);
    this.hooks = new WorkerHooks(context.settings, [plan.role.config, plan.spawned?.config]);
    this.#crashBackoff = new RestartBackoff(context.settings.restart);
    this.#replacementBackoff = new RestartBackoff(context.settings.restart);
  }

  get state(): WorkerState {
    return this.#stateMachine.state;
  }

  get isStopping(): boolean {
    return this.state === 'draining' || this.state === 'stopped';
  }

  info(workerProcess = this.serving ?? [...this.processes].at(-1)): WorkerInfo {
    const { id, name, state } = this;
    const parent = this.spawned?.parent?.id;
    return {
      id,
      name,
      role: this.role.name,
      pid: workerProcess?.handle.pid,
      state,
      restarts: this.#restarts,
      parent,
    };
  }

  /** Resolves when it is first ready, or was stopped before that. If the first process fails, it stops and rejects. */
  start(): Promise<void> {
    return (this.#started ??= this.#start());
  }

  /** Starts a new process, and drains the old one once that is ready. If the new one fails, the old one stays. */
  async replace(): Promise<void> {
    await this.#started?.catch(ignore);
    while (this.next) await this.next.ready;
    if (this.isStopping) return;
    const old = this.serving;
    await this.#launchUntilReady();
    await old?.exited;
  }

  /** Drains it for good. Never rejects. */
  stop(): Promise<void> {
    if (this.#stateMachine.moveTo('draining')) void this.#stop();
    return this.#stopped.promise;
  }

  async #start(): Promise<void> {
    try {
      await this.hooks.runBeforeEach(this.info());
      if (!this.isStopping) await this.#launchUntilReady();
    } catch (error) {
      void this.stop();
      throw error;
    }
  }

  async #launchUntilReady(): Promise<void> {
    const workerProcess = this.#launch();
    if (!(await workerProcess.ready) && !this.isStopping) throw workerProcess.failure;
  }

  async #stop(): Promise<void> {
    this.#pendingRestart?.cancel();
    this.serving = this.next = undefined;
    for (const workerProcess of this.processes) workerProcess.drain();
    this.context.changed(this);
    const children = [...this.children].map((child) => child.stop());
    await Promise.allSettled([
      this.#started,
      ...[...this.processes].map((workerProcess) => workerProcess.exited),
      ...children,
    ]);
    await this.hooks.runAfterEach({ ...this.info(), state: 'stopped' });
    this.#moveTo('stopped');
    this.#stopped.resolve();
  }

  #launch(): WorkerProcess {
    this.#pendingRestart?.cancel();
    const { clusterId, settings, launch } = this.context;
    const { id, name, role } = this;
    const config = JSON.stringify(this.hooks.config);
    const assignment = {
      clusterId,
      id,
      name,
      role: role.name,
      config,
      drainTimeoutMs: settings.drainTimeoutMs,
    };
    const workerProcess = (this.next = new WorkerProcess(assignment, role, launch, settings, this.#listener));
    this.processes.add(workerProcess);
    this.context.launched(this, workerProcess);
    return workerProcess;
  }

  readonly #listener: WorkerProcessListener = {
    online: (workerProcess) => this.context.events.emit('online', this.info(workerProcess)),
    ready: (workerProcess) => {
      this.serving?.drain();
      [this.serving, this.next] = [workerProcess, undefined];
      this.#moveTo('ready');
      this.context.events.emit('ready', this.info(workerProcess));
    },
    needsReplacing: (workerProcess, why) => {
      if (workerProcess === this.serving && !this.#isReplacing) this.#scheduleReplacement(workerProcess, why);
    },
    exited: (workerProcess, exit) => this.#exited(workerProcess, exit),
  };

  #exited(workerProcess: WorkerProcess, exit: WorkerExit): void {
    const wasNeeded = workerProcess === this.serving || workerProcess === this.next;
    this.processes.delete(workerProcess);
    if (workerProcess === this.serving) this.serving = undefined;
    if (workerProcess === this.next) this.next = undefined;

    const isDown = wasNeeded && !this.serving && this.#stateMachine.moveTo('restarting');
    this.context.exited(this, workerProcess, exit);
    this.context.events.emit('exit', this.info(workerProcess), exit);
    // The failure of a first process or of a replacement goes to whoever asked for it.
    const needsLogging =
      isDown || workerProcess.healthyMs > 0 || workerProcess.failure?.code === 'PENSTOCK_STOP_TIMEOUT';
    if (workerProcess.failure && needsLogging)
      this.context.settings.logger.error(workerProcess.failure.message);
    if (isDown && !this.next && !this.isStopping) this.#restartLater(workerProcess);
  }

  #restartLater(crashed: WorkerProcess): void {
    const { logger, restart } = this.context.settings;
    const delayMs = this.#crashBackoff.fail(crashed.healthyMs);
    if (this.#crashBackoff.isExhausted) {
      const line = `Gave up on worker ${this.name} after ${restart.maxAttempts} restarts in a row.`;
      logger.error(withCode('PENSTOCK_GAVE_UP', line));
      void this.stop();
      this.context.events.emit('gave-up', this.info());
      return this.context.gaveUp(this);
    }
    logger.log(`Restarting worker ${this.name} in ${delayMs} ms.`);
    this.#pendingRestart = startTimer(delayMs, () => this.#launch());
    this.#countRestart(this.#crashBackoff.attempt, delayMs);
  }

  /** It backs off too, because the new process may fail, or pass a too low `maxMemoryMb` at once. */
  #scheduleReplacement(workerProcess: WorkerProcess, why: string): void {
    const { logger } = this.context.settings;
    const delayMs = this.#replacementBackoff.fail(performance.now() - this.#replacedAt);
    this.#replacedAt = performance.now();
    logger.warn(withCode('PENSTOCK_WORKER_REPLACED', `Worker ${this.name} ${why}, so it is being replaced.`));
    this.#isReplacing = true;
    this.#countRestart(this.#replacementBackoff.attempt, delayMs);
    startTimer(delayMs, () => {
      const replaced = workerProcess === this.serving ? this.replace() : Promise.resolve();
      void replaced
        .catch((error: Error) => logger.error(error.message))
        .then(() => (this.#isReplacing = false));
    });
  }

  #countRestart(attempt: number, delayMs: number): void {
    this.#restarts++;
    this.context.restarted(this);
    this.context.events.emit('restart', this.info(), { attempt, delayMs });
  }

  #moveTo(state: WorkerState): void {
    if (this.#stateMachine.moveTo(state)) this.context.changed(this);
  }
}
