/// <reference types="node" preserve="true" />
import { EventEmitter } from 'node:events';
import { checkOptions } from '../base/options/check-options.js';
import * as checks from '../base/options/checks.js';
import type { Duration } from '../base/options/duration.js';
import { startTimer, type Timer } from '../base/scheduling/timers.js';

type CooldownEvents = {
  /** A cooldown has started. */
  cooldown: [];
  /** It is over. `refused` says whether a `fire()` was refused meanwhile. */
  ready: [refused: boolean];
};

const checkDuration = checks.duration({ min: 0, infinite: true });

/**
 * Lets something happen at most once in a while, in this process. Its timer doesn't keep the process alive.
 *
 * @example
 * const alarm = new Cooldown('5m');
 * if (alarm.fire()) sendAlert();
 */
export class Cooldown extends EventEmitter<CooldownEvents> {
  readonly #durationMs: number;
  #ready = true;
  #refused = false;
  #timer: Timer | undefined;
  /** A busy loop lets no timer run, so the clock can end a cooldown too. */
  #endsAt = Infinity;

  constructor(durationMs: Duration) {
    super();
    this.#durationMs = checkDuration(durationMs, { where: 'Cooldown', name: 'durationMs' });
  }

  /** Whether `fire()` would succeed. */
  get ready(): boolean {
    return this.#ready || performance.now() >= this.#endsAt;
  }

  /** True if it was ready, and then the cooldown starts. A refusal doesn't extend it. */
  fire(): boolean {
    if (this.ready) this.reset();
    this.#refused = !this.#ready;
    if (this.#refused) return false;
    this.#ready = false;
    this.#endsAt = performance.now() + this.#durationMs;
    this.#timer = startTimer(this.#durationMs, () => this.reset());
    this.emit('cooldown');
    return true;
  }

  /** Makes it ready now. If it wasn't, it emits `ready`, unless `silent`. */
  reset(options?: { silent?: boolean }): void {
    const { silent } = checkOptions('Cooldown.reset', options, { silent: checks.boolean });
    if (this.#ready) return;
    this.#timer?.cancel();
    this.#ready = true;
    if (!silent) this.emit('ready', this.#refused);
  }

  /** Ends the timer, and leaves it not ready until a `reset()`. */
  destroy(): void {
    this.#timer?.cancel();
    this.#endsAt = Infinity;
    if (this.#ready) this.#refused = false;
    this.#ready = false;
  }
}
