import type { Consumer } from '../engine.js';

/** Why a process takes no new jobs. */
export type HoldReason = 'testing' | 'overload' | 'drain';

/** This process's consumers, by job name. They are on hold while there is any reason for it. */
export class Consumers {
  readonly #running = new Map<string, Consumer>();
  readonly #reasons = new Set<HoldReason>();
  readonly #exempt = new Set<string>();
  #stopped: Promise<unknown> | undefined;

  get names(): Iterable<string> {
    return this.#running.keys();
  }

  add(name: string, consumer: Consumer): void {
    this.#running.set(name, consumer);
    if (this.#reasons.size > 0) consumer.setOnHold(true);
  }

  setOnHold(reason: HoldReason, isOnHold: boolean): void {
    const wasOnHold = this.#reasons.size > 0;
    if (isOnHold) this.#reasons.add(reason);
    else this.#reasons.delete(reason);
    if (wasOnHold === this.#reasons.size > 0) return;
    for (const [name, consumer] of this.#running) if (!this.#exempt.has(name)) consumer.setOnHold(isOnHold);
  }

  /** An exempt name takes jobs, whatever holds the others. */
  setExempt(name: string, isExempt: boolean): void {
    if (this.#exempt.has(name) === isExempt) return;
    if (isExempt) this.#exempt.add(name);
    else this.#exempt.delete(name);
    this.#running.get(name)?.setOnHold(!isExempt && this.#reasons.size > 0);
  }

  /** Resolves once the engine has the outcome of every delivery. */
  async stop(): Promise<void> {
    const consumers = [...this.#running.values()];
    this.#running.clear();
    await (this.#stopped ??= Promise.all(consumers.map((consumer) => consumer.stop())));
  }
}
