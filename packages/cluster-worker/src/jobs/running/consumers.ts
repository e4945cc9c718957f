import type { Consumer } from '../engine.js';

/** Why a process takes no new jobs. */
export type HoldReason = 'testing' | 'overload' | 'drain';

/** This process's consumers, by job name. They are on hold while there is any reason for it. */
export class Consumers {
  readonly #running = new Map<string, Consumer>();
  readonly #reasons = new Set<HoldReason>();
  readonly #exempt = new Set<string>();
  readonly #stopping: Promise<void>[] = [];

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

  /** This name takes jobs from now until it is stopped, whatever holds the others. */
  exempt(name: string): void {
    if (this.#exempt.has(name)) return;
    this.#exempt.add(name);
    this.#running.get(name)?.setOnHold(false);
  }

  isExempt(name: string): boolean {
    return this.#exempt.has(name);
  }

  stop(name: string): void {
    const consumer = this.#running.get(name);
    this.#running.delete(name);
    if (consumer) this.#stopping.push(consumer.stop());
  }

  /** Resolves once the engine has the outcome of every delivery. */
  async stopAll(): Promise<void> {
    for (const name of this.#running.keys()) this.stop(name);
    await Promise.all(this.#stopping);
  }
}
