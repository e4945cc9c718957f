import { defer, PenstockError, withCode } from '@penstock/rate-limit/internal-base';
import { randomUUID } from 'node:crypto';
import { PRIMARY } from '../messaging/address.js';
import type { Extension } from '../messaging/transport/extension.js';
import { PrimaryConnection } from '../messaging/transport/primary-connection.js';
import { formatError } from '../messaging/error-data.js';
import type { Command, Overview } from '../messaging/protocol.js';
import { IpcTransport } from '../messaging/transport/ipc-transport.js';
import { autoSize } from './workers/auto-size.js';
import type { Endpoint } from './routing/endpoint.js';
import { ClusterEventEmitter } from './cluster-events.js';
import { Extensions } from './extensions.js';
import { WorkerManager } from './workers/worker-manager.js';
import type { Launch } from './processes/launcher.js';
import type { ManagedWorker, WorkerContext } from './workers/managed-worker.js';
import { WorkerRegistry } from './workers/worker-registry.js';
import { Router } from './routing/router.js';
import type { Role, ClusterSettings } from './options/cluster-settings.js';

/** Why a cluster stops: a signal or a worker asked, the primary's own code did, or something failed. */
export type StopCause = 'asked' | 'primary' | 'failure';

/** The primary: it joins the workers, the router and the extensions, and starts and stops the whole. */
export class Supervisor {
  /** The primary's connection to itself, so that it can send messages as a worker does. */
  readonly connection: PrimaryConnection;
  readonly events: ClusterEventEmitter;
  readonly manager: WorkerManager;

  readonly #registry: WorkerRegistry;
  readonly #router: Router;
  readonly #extensions: Extensions;
  readonly #sizes: [Role, number][];
  readonly #restarts: Map<string, number>;
  readonly #stopped = defer<StopCause>();
  #stopCause: StopCause | undefined;

  constructor(
    private readonly settings: ClusterSettings,
    launch: Launch,
    extensions: Extension[],
  ) {
    const { logger, roles } = settings;
    const clusterId = randomUUID();
    const [ownEnd, servingEnd] = IpcTransport.pair();
    this.#sizes = [...roles.values()].map((role) => [role, firstSize(role, settings)]);
    this.#restarts = new Map([...roles.keys()].map((role) => [role, 0]));
    this.connection = new PrimaryConnection(ownEnd, PRIMARY, { clusterId, logger });
    this.events = new ClusterEventEmitter(logger);
    this.#registry = new WorkerRegistry(roles);
    this.#router = new Router(servingEnd, this.#registry, logger, (...args) => this.#perform(...args));
    this.#extensions = new Extensions(extensions, servingEnd, settings);
    this.manager = new WorkerManager(this.#registry, this.#workerContext(clusterId, launch));
  }

  /** Resolves when every worker and extension has stopped. */
  get stopped(): Promise<StopCause> {
    return this.#stopped.promise;
  }

  get hasFailed(): boolean {
    return this.#stopCause === 'failure';
  }

  /** Starts the first workers. False if the cluster is stopping instead. */
  async start(): Promise<boolean> {
    try {
      await Promise.all(this.#sizes.map(([role, size]) => this.manager.scale(role, size)));
    } catch (error) {
      if (!this.#stopCause) this.fail(formatError(error));
    }
    return !this.#stopCause;
  }

  stop(cause: StopCause): void {
    const isFirst = !this.#stopCause;
    if (isFirst || cause === 'failure') this.#stopCause = cause;
    if (isFirst) void this.#stop();
  }

  fail(line: string): void {
    this.settings.logger.error(line);
    this.stop('failure');
  }

  /** Kills every worker, and resolves when they are gone. */
  async kill(): Promise<void> {
    const processes = this.#registry.all().flatMap((worker) => [...worker.processes]);
    for (const workerProcess of processes) workerProcess.handle.kill();
    await Promise.all(processes.map((workerProcess) => workerProcess.exited));
  }

  overview(): Overview {
    return {
      workers: this.#registry.all().map((worker) => worker.info()),
      restarts: Object.fromEntries(this.#restarts),
      leader: this.#router.leader?.worker?.id,
    };
  }

  async #stop(): Promise<void> {
    await Promise.all([this.manager.stop(), this.connection.drain(this.settings.drainTimeoutMs)]);
    await this.#extensions.stop();
    this.events.emit('stopped');
    this.#stopped.resolve(this.#stopCause ?? 'asked');
  }

  async #perform(command: Command, caller: Endpoint): Promise<unknown> {
    // A caller may be holding a request open for the answer, so the answer can't wait for the caller's own end.
    const orLeaving = (work: Promise<unknown>): Promise<unknown> =>
      caller.workerProcess ? Promise.race([work, caller.workerProcess.leaving]) : work;

    switch (command.name) {
      case 'workers':
        return this.#registry.all(command.role).map((worker) => worker.info());
      case 'overview':
        return this.overview();
      case 'spawn':
        return this.manager.spawn(command, caller);
      case 'scale':
        await orLeaving(this.manager.scale(this.#registry.role(command.role), command.count));
        return this.manager.assertRunning();
      case 'reload':
        await orLeaving(this.manager.reload(caller.worker));
        return this.manager.assertRunning();
      case 'stopWorker': {
        const worker = this.#router.workerAt(command.to, caller);
        if (worker) return orLeaving(worker.stop());
        const message = 'stopWorker: the primary is no worker. Call stop() to end it.';
        throw new PenstockError('PENSTOCK_INVALID_ARGUMENT', message);
      }
      case 'stop':
        return this.stop('asked');
    }
  }

  #workerContext(clusterId: string, launch: Launch): WorkerContext {
    return {
      clusterId,
      launch,
      settings: this.settings,
      events: this.events,
      launched: (worker, workerProcess) => {
        this.#router.launched(worker, workerProcess);
        this.#extensions.launched(workerProcess);
      },
      exited: (worker, workerProcess, { crashed }) => {
        this.#router.exited(worker, workerProcess);
        this.#extensions.exited(workerProcess, crashed);
        this.manager.stopOrphans(worker, workerProcess);
      },
      changed: (worker) => {
        if (worker.state === 'stopped') this.#registry.remove(worker);
        this.#router.changed(worker);
      },
      restarted: ({ role }) => this.#restarts.set(role.name, (this.#restarts.get(role.name) ?? 0) + 1),
      gaveUp: (worker) => this.#gaveUp(worker),
    };
  }

  #gaveUp({ role, spawned }: ManagedWorker): void {
    if (spawned || this.#registry.pool(role).length > 0) return;
    this.fail(
      withCode('PENSTOCK_GAVE_UP', `The role "${role.name}" has no worker left, so the cluster stops.`),
    );
  }
}

/** Within one process, a second worker of a role would only fight the first for its port. */
function firstSize({ workers }: Role, { fork }: ClusterSettings): number {
  if (!fork) return workers === 0 ? 0 : 1;
  return workers === 'auto' ? autoSize() : workers;
}
