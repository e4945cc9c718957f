import { didYouMean, nearest, PenstockError, show } from '@penstock/rate-limit/internal-base';
import { PRIMARY, showAddress } from '../../messaging/address.js';
import { ManagedWorker, type WorkerContext, type WorkerPlan } from './managed-worker.js';
import type { Role } from '../options/cluster-settings.js';

const MAX_WORKERS = 1024;

/** The workers that have not stopped, and the ways to find one. */
export class WorkerRegistry {
  readonly #byId = new Map<number, ManagedWorker>();
  readonly #byName = new Map<string, ManagedWorker>();
  #lastId = 0;

  constructor(private readonly roles: ReadonlyMap<string, Role>) {}

  /** Oldest first. */
  all(role?: string): ManagedWorker[] {
    const workers = [...this.#byId.values()];
    if (role === undefined) return workers;
    const wanted = this.role(role);
    return workers.filter((worker) => worker.role === wanted);
  }

  /** The workers that `workers` and `scale` count. */
  pool(role: Role): ManagedWorker[] {
    return this.all(role.name).filter((worker) => !worker.spawned && !worker.isStopping);
  }

  role(name: string): Role {
    const role = this.roles.get(name);
    if (role) return role;
    const known = [...this.roles.keys()];
    const advice = didYouMean(nearest(name, known)) || ` The roles are ${known.join(', ')}.`;
    throw new PenstockError('PENSTOCK_UNKNOWN_ROLE', `There is no role ${show(name)}.${advice}`);
  }

  named(name: string): ManagedWorker | undefined {
    return this.#byName.get(name);
  }

  find(to: { id: number } | { name: string }): ManagedWorker {
    const worker = 'id' in to ? this.#byId.get(to.id) : this.#byName.get(to.name);
    if (worker) return worker;
    throw new PenstockError('PENSTOCK_NO_WORKER', `There is no ${showAddress(to)}.`);
  }

  add(plan: Omit<WorkerPlan, 'id' | 'name'> & { name?: string }, context: WorkerContext): ManagedWorker {
    const name = plan.name ?? this.#freeName(plan.role);
    if (this.#byName.has(name) || name === PRIMARY.name) {
      throw new PenstockError('PENSTOCK_NAME_TAKEN', `There is a process named ${show(name)} already.`);
    }
    if (this.#byId.size >= MAX_WORKERS) {
      throw new PenstockError('PENSTOCK_TOO_MANY_WORKERS', `A cluster has at most ${MAX_WORKERS} workers.`);
    }
    const worker = new ManagedWorker({ ...plan, id: ++this.#lastId, name }, context);
    this.#byId.set(worker.id, worker);
    this.#byName.set(name, worker);
    worker.spawned?.parent?.children.add(worker);
    return worker;
  }

  remove(worker: ManagedWorker): void {
    this.#byId.delete(worker.id);
    this.#byName.delete(worker.name);
    worker.spawned?.parent?.children.delete(worker);
  }

  #freeName(role: Role): string {
    let number = 1;
    while (this.#byName.has(`${role.name}-${number}`)) number++;
    return `${role.name}-${number}`;
  }
}
