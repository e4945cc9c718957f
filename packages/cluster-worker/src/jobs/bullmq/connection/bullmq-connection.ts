import { isSetupError } from '@penstock/rate-limit/internal';
import {
  ignore,
  messageOf,
  sleep,
  startTimer,
  within,
  type Logger,
  type PenstockError,
  type Timer,
} from '@penstock/rate-limit/internal-base';
import type { Queue } from 'bullmq';
import { checkFormatMark } from './format-mark.js';
import type { JobCommands } from './job-commands.js';
import { OutageHandler } from './outage-handler.js';
import { isOutage, isTemporary } from './server-errors.js';
import type { Server } from './server.js';
import { escapeName } from '../escape-names.js';

/** The name of the control queue. It holds no jobs, only the known names and the signals between processes. */
export const CONTROL = '';
/** No job's name is escaped like this. */
const CONTROL_QUEUE = '%penstock';
const TRY_AGAIN_MS = 500;
/** How soon the server is checked after a call or a problem. */
const CHECK_MS = 1000;
/** Each connection finds an outage by itself, some only this long after the first has been replaced. */
const LATE_ERRORS_MS = 10_000;
const CLOSE_TIMEOUT_MS = 2000;

export const MAX_EVENTS = 10_000;

interface OpenQueue {
  readonly queue: Queue;
  readonly commands: JobCommands;
}

/** The connection to BullMQ's server, which may be down at any time, even at boot. */
export class BullmqConnection {
  readonly outages: OutageHandler;
  readonly #closing = new AbortController();
  readonly #queues = new Map<string, Promise<OpenQueue>>();
  #runsJobs = false;
  /** False until the server has proved to allow what this process needs, and again after each problem. */
  #isVerified = false;
  /** The wrong set-up that the last check found. */
  #setupError: PenstockError | undefined;
  #markId: string | null | undefined;
  #checking: Promise<void> | undefined;
  #nextCheck: { timer: Timer; delayMs: number } | undefined;

  /** `restore` is called when the server has lost its data. */
  constructor(
    readonly server: Promise<Server>,
    readonly logger: Logger,
    private readonly restore: () => Promise<unknown>,
  ) {
    this.outages = new OutageHandler(logger, () => this.#verifySoon());
    server.then((opened) => opened.onError?.((error) => this.report(error)), ignore);
  }

  /** An outage is no reason to stop a boot. A wrong set-up and an unknown format are. */
  async open(): Promise<void> {
    await this.server;
    if (this.outages.isDown) return;
    await this.#check().catch((error) => {
      if (!isOutage(error) && !this.#closing.signal.aborted) throw error;
    });
  }

  /** From now on, the server must also allow what a worker needs. */
  expectWorker(): void {
    if (!this.#runsJobs) this.#isVerified = false;
    this.#runsJobs = true;
  }

  /** Resolves once the server has proved to allow what this process needs. */
  async verified(): Promise<void> {
    this.throwSetupError();
    if (!this.#isVerified) await this.#check();
  }

  throwSetupError(): void {
    if (this.#setupError) throw this.#setupError;
  }

  /** Rejects promptly if the server is down. */
  async call<T>(name: string, ask: (queue: Queue, commands: JobCommands) => Promise<T>): Promise<T> {
    const server = await this.server;
    const answer = await this.outages.call(async () => {
      await server.ready();
      const { queue, commands } = await this.#queue(server, name);
      return ask(queue, commands);
    });
    if (this.outages.isDown && !this.outages.isReadOnly) this.#check().catch(ignore);
    else this.checkSoon();
    return answer;
  }

  /** Adds an event to a queue's stream, and resolves to its position. */
  publish(name: string, fields: Record<string, string>): Promise<string> {
    return this.call(name, (queue) => queue.getBackend().publishEvent(fields, MAX_EVENTS));
  }

  /** Retries `start` until it works. For work that must begin by itself once the server is up. */
  async keepTrying(start: () => Promise<void>, isWanted: () => boolean): Promise<void> {
    const { signal } = this.#closing;
    let reported: string | undefined;
    while (isWanted() && !signal.aborted) {
      try {
        return await start();
      } catch (error) {
        if (messageOf(error) !== reported) this.report(error);
        reported = messageOf(error);
        await sleep(TRY_AGAIN_MS, signal).catch(ignore);
      }
    }
  }

  /** Schedules a check within `delayMs`: is the problem over, and has the server lost its data? */
  checkSoon(delayMs = CHECK_MS): void {
    if (this.#closing.signal.aborted || (this.#nextCheck?.delayMs ?? Infinity) <= delayMs) return;
    this.#nextCheck?.timer.cancel();
    const timer = startTimer(delayMs, () => {
      this.#nextCheck = undefined;
      this.#check().catch(ignore);
    });
    this.#nextCheck = { timer, delayMs };
  }

  /** For an error that no caller is there to get. An outage or a wrong set-up has been logged already. */
  report(error: unknown): void {
    // If the server is down again, the check finds that.
    if (isTemporary(error) && this.outages.upForMs < LATE_ERRORS_MS) return this.#verifySoon();
    const explained = this.outages.explain(error);
    const { message } = explained;
    if (isOutage(explained) || isSetupError(explained) || this.#closing.signal.aborted) return;
    this.logger.error(message);
  }

  async close(): Promise<void> {
    this.#closing.abort();
    this.#nextCheck?.timer.cancel();
    this.outages.close();
    const server = await this.server.catch(ignore);
    if (server) await within(CLOSE_TIMEOUT_MS, server.close(), ignore);
  }

  #verifySoon(): void {
    this.#isVerified = false;
    this.checkSoon();
  }

  /** One check runs at a time. */
  #check(): Promise<void> {
    return (this.#checking ??= this.#runCheck().finally(() => (this.#checking = undefined)));
  }

  async #runCheck(): Promise<void> {
    const server = await this.server;
    try {
      const markId = await this.outages.probe(() => this.#inspect(server));
      this.#setupError = undefined;
      if (this.#isVerified) this.outages.recovered();
      if (this.#markId !== undefined && markId !== this.#markId) await this.restore();
      this.#markId = markId;
      if (server.idleCheckMs) this.checkSoon(server.idleCheckMs);
    } catch (error) {
      this.#setupError = isSetupError(error) ? error : undefined;
      this.checkSoon();
      throw error;
    }
  }

  async #inspect(server: Server): Promise<string | null> {
    await server.ready();
    const { queue: control } = await this.#queue(server, CONTROL);
    while (!this.#isVerified) {
      const runsJobs = this.#runsJobs;
      await server.verify(control, runsJobs);
      // A handler may have come in the meantime.
      this.#isVerified = runsJobs === this.#runsJobs;
    }
    return checkFormatMark(control);
  }

  #queue(server: Server, name: string): Promise<OpenQueue> {
    let queue = this.#queues.get(name);
    if (!queue) {
      this.#queues.set(name, (queue = this.#openQueue(server, name)));
      // A queue that failed to start stays broken.
      queue.catch(() => this.#queues.delete(name));
    }
    return queue;
  }

  async #openQueue(server: Server, name: string): Promise<OpenQueue> {
    if (name !== CONTROL) await this.#queue(server, CONTROL);
    const queue = server.queue(queueNameOf(name)).on('error', ignore);
    try {
      await queue.waitUntilReady();
      if (name === CONTROL) this.#markId = await checkFormatMark(queue);
      return { queue, commands: await server.commands(queue) };
    } catch (error) {
      void queue.close().catch(ignore);
      throw error;
    }
  }
}

export function queueNameOf(name: string): string {
  return name === CONTROL ? CONTROL_QUEUE : escapeName(name);
}
