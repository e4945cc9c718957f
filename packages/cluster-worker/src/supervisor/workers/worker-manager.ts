import { ignore, PenstockError } from '@penstock/rate-limit/internal-base';
import type { WorkerInfo } from '../../messaging/address.js';
import type { Command } from '../../messaging/protocol.js';
import type { Endpoint } from '../routing/endpoint.js';
import type { ManagedWorker, WorkerContext } from './managed-worker.js';
import type { WorkerRegistry } from './worker-registry.js';
import type { WorkerProcess } from '../processes/worker-process.js';
import type { Role } from '../options/cluster-settings.js';

/**
 * Scales, spawns, reloads and stops workers. Calls may overlap: each changes the registry at once, and only
 * reloads wait for each other.
 */
export class WorkerManager {
  /** The processes that spawned each child. During a reload, these are its parent's old and new process. */
  readonly #owners = new WeakMap<ManagedWorker, Set<WorkerProcess>>();
  #lastReload: Promise<unknown> = Promise.resolve();
  #nextReload: Promise<void> | undefined;
  #isStopping = false;

  constructor(
    private readonly registry: WorkerRegistry,
    private readonly context: WorkerContext,
  ) {}

  async scale(role: Role, count: number): Promise<void> {
    this.assertRunning();
    const pool = this.registry.pool(role);
    const stops = pool.splice(count).map((worker) => worker.stop());
    const starts = pool.map((worker) => worker.start());
    try {
      while (starts.length < count) starts.push(this.registry.add({ role }, this.context).start());
    } finally {
      await Promise.all([...starts, ...stops]);
    }
    this.assertRunning();
  }

  async spawn(command: Extract<Command, { name: 'spawn' }>, caller: Endpoint): Promise<WorkerInfo> {
    const { workerName: name, config } = command;
    const role = this.registry.role(command.role);
    const sameName = (): ManagedWorker | undefined => (name ? this.registry.named(name) : undefined);
    // After a crash, a parent's next process may ask for a child that is still draining.
    while (sameName()?.isStopping) await sameName()?.stop();
    this.assertRunning();
    if (caller.workerProcess?.state === 'draining' || caller.workerProcess?.state === 'exited') {
      throw new PenstockError('PENSTOCK_CLOSED', 'A worker that is draining cannot spawn.');
    }

    const child =
      this.#inherit(sameName(), role, caller) ??
      this.registry.add({ role, name, spawned: { parent: caller.worker, config } }, this.context);
    child.hooks.given = [role.config, config];
    if (caller.workerProcess) this.#addOwner(child, caller.workerProcess);
    await child.start();
    if (child.isStopping)
      throw new PenstockError('PENSTOCK_CLOSED', `Worker ${child.name} was stopped as it started.`);
    return child.info();
  }

  /** Calls made during a reload share the next one, since the code may have changed again. */
  reload(last?: ManagedWorker): Promise<void> {
    if (!this.#nextReload) {
      this.#nextReload = this.#lastReload.then(() => {
        this.#nextReload = undefined;
        return this.#reload(last);
      });
      this.#lastReload = this.#nextReload.catch(ignore);
    }
    return this.#nextReload;
  }

  async stop(): Promise<void> {
    this.#isStopping = true;
    await Promise.all(this.registry.all().map((worker) => worker.stop()));
  }

  assertRunning(): void {
    if (this.#isStopping) throw new PenstockError('PENSTOCK_CLOSED', 'The cluster is stopping.');
  }

  async #reload(last: ManagedWorker | undefined): Promise<void> {
    const { settings, events } = this.context;
    this.assertRunning();
    const workers = this.registry.all().sort((a, b) => Number(a === last) - Number(b === last));
    try {
      if (!settings.fork) throw new Error('Workers that run inside the primary cannot load new code.');
      settings.logger.log('Reloading.');
      for (const worker of workers) await worker.replace();
    } catch (cause) {
      const message = `The reload has stopped, and the old workers go on. ${(cause as Error).message}`;
      const error = new PenstockError('PENSTOCK_RELOAD_FAILED', message, { cause });
      settings.logger.error(error.message);
      throw error;
    }
    this.assertRunning();
    settings.logger.log('Reloaded.');
    events.emit('reloaded');
  }

  /** A parent's new process takes over the child of that name from the old process, so the child keeps its id. */
  #inherit(
    child: ManagedWorker | undefined,
    role: Role,
    { worker, workerProcess }: Endpoint,
  ): ManagedWorker | undefined {
    if (!child || !workerProcess || child.role !== role || child.spawned?.parent !== worker) return undefined;
    return this.#owners.get(child)?.has(workerProcess) ? undefined : child;
  }

  #addOwner(child: ManagedWorker, workerProcess: WorkerProcess): void {
    const owners = this.#owners.get(child) ?? new Set<WorkerProcess>();
    this.#owners.set(child, owners.add(workerProcess));
  }

  /** Stops the children that only this process had asked for. */
  stopOrphans(parent: ManagedWorker, workerProcess: WorkerProcess): void {
    for (const child of parent.children) {
      const owners = this.#owners.get(child);
      if (owners?.delete(workerProcess) && owners.size === 0) void child.stop();
    }
  }
}
