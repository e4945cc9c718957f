import type { Duration } from '@penstock/rate-limit/core';
import {
  checkOptions,
  checks,
  invalidArgument,
  invalidOption,
  isRecord,
  show,
  type Check,
} from '@penstock/rate-limit/internal-base';
import { checkAddress, checkTopic, type Address, type WorkerInfo } from './address.js';
import type { MessageHandler } from './inbox.js';
import type { Messenger } from './messenger.js';
import { encode, type Body } from './payload.js';

/** The options of `request`. */
export interface RequestOptions {
  /** How long to wait for the reply, time in a queue included. Default `'30s'`. */
  timeoutMs?: Duration;
}

/** The options of `broadcast`. */
export interface BroadcastOptions {
  /** Only workers of this role receive it. */
  role?: string;
  /** Also reaches the workers of every cluster that shares this one's Redis. */
  everywhere?: boolean;
}

/** The options of `collect`. */
export interface CollectOptions extends RequestOptions {
  /** Only workers of this role are asked. */
  role?: string;
}

/** The options of `spawn`. */
export interface SpawnOptions {
  /** Default: the role and a number. */
  name?: string;
  /** JSON that joins the role's `config`. */
  config?: object;
}

/** One worker's answer to `collect`. */
export type Collected<Value> =
  | { worker: WorkerInfo; value: Value; error?: undefined }
  | { worker: WorkerInfo; value?: undefined; error: Error };

/** @internal */
export const checkConfig: Check<Body> = (value, place) => {
  if (!isRecord(value)) throw invalidOption(place, value, 'an object');
  return encode(value, `${place.where}: "${place.name}"`);
};

/** @internal */
export const checkCount = checks.number({ whole: true, max: 1024 });

/** A name may come from a tenant's data, and starts each of the worker's log lines. */
const checkName: Check<string> = (value, place) => {
  if (typeof value === 'string' && /^\P{Cc}{1,128}$/u.test(value)) return value;
  throw invalidOption(place, value, 'one line of 1 to 128 characters');
};

const DEFAULT_TIMEOUT_MS = 30_000;
const requestSchema = { timeoutMs: checks.duration({ infinite: true }) };
const collectSchema = { ...requestSchema, role: checks.text };
const broadcastSchema = { role: checks.text, everywhere: checks.boolean };
const spawnSchema = { name: checkName, config: checkConfig };

/** What every process can do in its cluster. Payloads and replies are JSON, up to 8 MiB. */
export abstract class ClusterClient {
  readonly #messenger: Messenger;

  /** @internal */
  constructor(messenger: Messenger) {
    this.#messenger = messenger;
  }

  /** Sends without waiting for a reply. Messages from one process to another keep their order. */
  send(to: Address, topic: string, payload?: unknown): void {
    this.#messenger.send(checkAddress(to), topic, bodyOf(topic, payload));
  }

  /** Resolves with what the topic's handler returns, or rejects with what it throws. */
  async request<Value = unknown>(
    to: Address,
    topic: string,
    payload?: unknown,
    options?: RequestOptions,
  ): Promise<Value> {
    const { timeoutMs = DEFAULT_TIMEOUT_MS } = checkOptions('request', options, requestSchema);
    return await this.#messenger.request(checkAddress(to), topic, bodyOf(topic, payload), timeoutMs);
  }

  /** Sends to every other worker. */
  broadcast(topic: string, payload?: unknown, options?: BroadcastOptions): void {
    const checked = checkOptions('broadcast', options, broadcastSchema);
    this.#messenger.broadcast(topic, bodyOf(topic, payload), checked);
  }

  /** Asks every worker, this one included. One that fails or is late gets an `error` in its own entry. */
  async collect<Value = unknown>(
    topic: string,
    payload?: unknown,
    options?: CollectOptions,
  ): Promise<Collected<Value>[]> {
    const { role, timeoutMs = DEFAULT_TIMEOUT_MS } = checkOptions('collect', options, collectSchema);
    const body = bodyOf(topic, payload);
    const workers = await this.#messenger.command<WorkerInfo[]>({ name: 'workers', role });
    return Promise.all(
      workers.map((worker) =>
        this.#messenger.request<Value>({ id: worker.id }, topic, body, timeoutMs).then(
          (value) => ({ worker, value }),
          (error: Error) => ({ worker, error }),
        ),
      ),
    );
  }

  /** Handles a topic in this process. Returns the function that removes the handler. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- only the app knows what a topic carries
  onMessage<Payload = any>(topic: string, handler: MessageHandler<Payload>): () => void {
    if (typeof handler !== 'function') throw invalidArgument('onMessage: the handler', 'a function', handler);
    return this.#messenger.onMessage(checkTopic(topic), handler);
  }

  /** The workers of this cluster, oldest first. */
  workers(): Promise<WorkerInfo[]> {
    return this.#messenger.command({ name: 'workers' });
  }

  /** Starts a child of this process, and resolves when it is ready. It stops when its parent does. */
  async spawn(role: string, options?: SpawnOptions): Promise<WorkerInfo> {
    const { name, config } = checkOptions('spawn', options, spawnSchema);
    checks.text(role, { where: 'spawn', name: 'role' });
    return this.#messenger.command({ name: 'spawn', role, workerName: name, config });
  }

  /** Starts or drains workers until the role has `count`. Spawned workers don't count. */
  async scale(role: string, count: number): Promise<void> {
    checks.text(role, { where: 'scale', name: 'role' });
    const checked = checkCount(count, { where: 'scale', name: 'count' });
    await this.#messenger.command({ name: 'scale', role, count: checked });
  }

  /** Drains one worker, for good. */
  async stopWorker(to: Address): Promise<void> {
    await this.#messenger.command({ name: 'stopWorker', to: checkAddress(to) });
  }

  /**
   * Replaces the workers one at a time, with the code that is on disk now. Rejects if a new one fails to start,
   * and the old ones go on. A worker that calls it is replaced last, and is answered as it begins to drain.
   */
  async reload(): Promise<void> {
    await this.#messenger.command({ name: 'reload' });
  }

  /** Drains every worker and ends the primary. A worker that calls it is answered as it begins to drain. */
  async stop(): Promise<void> {
    await this.#messenger.command({ name: 'stop' });
  }
}

function bodyOf(topic: string, payload: unknown): Body {
  return encode(payload, `The payload of ${show(checkTopic(topic))}`);
}
