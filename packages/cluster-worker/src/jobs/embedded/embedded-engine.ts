import type { Logger } from '@penstock/rate-limit/internal-base';
import { resolve as absolute } from 'node:path';
import type { PrimaryConnection } from '../../messaging/transport/primary-connection.js';
import { systemClock, type Clock } from '../clock.js';
import type {
  Consumer,
  Engine,
  ConsumerSpec,
  FinishedCounts,
  NewJob,
  Schedules,
  TimeSteps,
  Watcher,
} from '../engine.js';
import type { JobError, JobEvent, JobInfo, JobState } from '../job.js';
import { BrokerClient, newRef } from './broker-client.js';
import { JobServer } from './broker/job-server.js';
import { EmbeddedConsumer } from './embedded-consumer.js';
import { localChannel } from './local-channel.js';
import { MAX_ANSWER_SIZE } from './memory.js';
import { unlessTooOld } from './older-primary.js';
import { inParts } from './parts.js';
import {
  CHANNEL,
  type AddedJob,
  type BrokerSettings,
  type ClientChannel,
  type FromBroker,
  type Operations,
  type RawEvent,
  type Replacement,
  type Snapshot,
  type ToBroker,
} from './protocol.js';

type Remote<Method extends keyof Operations> = (
  ...args: Parameters<Operations[Method]>
) => Promise<Awaited<ReturnType<Operations[Method]>>>;

/** Talks to the broker in the primary or, without a cluster, to one of its own. */
export class EmbeddedEngine implements Engine {
  readonly kind = 'embedded';
  readonly reach: 'process' | 'cluster';
  readonly opened: Promise<void>;
  readonly schedules: Schedules = {
    set: this.#call('setSchedule'),
    remove: this.#call('removeSchedule'),
    list: (name, limit, offset) => this.#client.call('listSchedules', name, limit, offset, MAX_ANSWER_SIZE),
    get: (name, id) => unlessTooOld(this.#client.call('getSchedule', name, id)),
    count: async (name) => (await unlessTooOld(this.#client.call('countSchedules', name))) ?? 0,
    swapLastTick: this.#call('swapLastTick'),
  };
  readonly counts = this.#call('counts');
  readonly remove = this.#call('remove');
  readonly clear = this.#call('clear');
  readonly retryAll = this.#call('retryAll');
  readonly cancel = this.#call('cancel');
  readonly retry = this.#call('retry');
  readonly isPaused = this.#call('isPaused');
  readonly setConcurrency = this.#call('setConcurrency');
  readonly names = this.#call('names');
  readonly isUnhandled = this.#call('isUnhandled');

  readonly #client: BrokerClient;
  readonly #ownServer: JobServer | undefined;

  constructor(
    { file, maxWaiting, maxBytes, keepFinished, keepFinishedMs }: BrokerSettings,
    connection: PrimaryConnection | undefined,
    logger: Logger,
    private readonly clock: Clock = systemClock,
  ) {
    this.reach = connection ? 'cluster' : 'process';
    let channel: ClientChannel;
    if (connection) {
      channel = connection.channel(CHANNEL);
    } else {
      const [ours, theirs] = localChannel<ToBroker, FromBroker>(clock);
      channel = ours;
      this.#ownServer = new JobServer(logger, undefined, clock);
      this.#ownServer.attach(theirs);
    }
    this.#client = new BrokerClient(channel, logger);
    this.opened = this.#client.open({
      ...{ file: file && absolute(file), maxWaiting, maxBytes, keepFinished },
      // JSON has no Infinity.
      keepFinishedMs: keepFinishedMs === Infinity ? undefined : keepFinishedMs,
    });
  }

  add(job: NewJob): Promise<string> {
    return new Promise((resolve, reject) =>
      this.#sendJob('add', job, { resolve: (id) => resolve((id as string | undefined) ?? job.id), reject }),
    );
  }

  async addMany(jobs: readonly NewJob[]): Promise<string[]> {
    const replacements = await new Promise((resolve, reject) => {
      const ref = this.#client.expect({ resolve, reject });
      for (const { items, size, isLast } of inParts(jobs, sizeOf)) {
        this.#client.send(['addMany', ref, jobs[0].name, items.map(toAdded), isLast], size);
      }
    });
    const ids = jobs.map(({ id }) => id);
    for (const [index, id] of replacements as Replacement[]) ids[index] = id;
    return ids;
  }

  run(job: NewJob, watcher: Watcher): void {
    this.#sendJob('run', job, watcher);
  }

  watch(name: string, id: string, watcher: Watcher): () => void {
    const ref = this.#client.expect(watcher);
    this.#client.send(['watch', ref, name, id]);
    return () => {
      if (this.#client.take(ref)) this.#client.send(['unwatch', ref, name, id]);
    };
  }

  async get(name: string, id: string): Promise<JobInfo | undefined> {
    const snapshot = await this.#client.call('get', name, id);
    return snapshot ? infoOf(name, snapshot) : undefined;
  }

  async list(name: string, state: JobState, limit: number, offset: number): Promise<JobInfo[]> {
    const snapshots = await this.#client.call('list', name, state, limit, offset, MAX_ANSWER_SIZE);
    return snapshots.map((snapshot) => infoOf(name, snapshot));
  }

  waitingSince(name: string): Promise<number | undefined> {
    return unlessTooOld(this.#client.call('waitingSince', name));
  }

  countFinished(name: string, steps: TimeSteps): Promise<FinishedCounts | undefined> {
    return unlessTooOld(this.#client.call('countFinished', name, steps));
  }

  unblock(group: string): void {
    this.#client.send(['unblock', 0, group]);
  }

  setPaused(name: string, paused: boolean): Promise<void> {
    return this.#client.call(paused ? 'pause' : 'resume', name);
  }

  subscribe(listener: (event: JobEvent) => void): () => void {
    return this.#client.subscribe((event) => listener(eventOf(event)));
  }

  consume(handler: ConsumerSpec): Consumer {
    const consumer = new EmbeddedConsumer(newRef(), handler, this.#client, this.clock);
    this.#client.consumers.set(consumer.ref, consumer);
    return consumer;
  }

  async close(): Promise<void> {
    await this.#client.close();
    await this.#ownServer?.stop();
  }

  /** A method that only calls the broker's. */
  #call<Method extends keyof Operations>(method: Method): Remote<Method> {
    return (...args) => this.#client.call(method, ...args);
  }

  #sendJob(type: 'add' | 'run', job: NewJob, watcher: Watcher): void {
    const ref = this.#client.expect(watcher);
    // Most jobs have no options, and spreading costs as much as the rest of this call.
    if (hasOptions(job)) this.#client.send([type, ref, job.name, ...toAdded(job)], sizeOf(job));
    else this.#client.send([type, ref, job.name, job.id, job.data], sizeOf(job));
  }
}

function hasOptions({ delayMs, priority, isTick, runAt, unique, debounce, extras }: NewJob): boolean {
  return delayMs !== 0 || priority !== 0 || isTick || (runAt ?? unique ?? debounce ?? extras) !== undefined;
}

function toAdded(job: NewJob): AddedJob {
  const { id, data, delayMs, priority, isTick, runAt, unique, debounce, extras } = job;
  return hasOptions(job)
    ? [id, data, delayMs, priority, isTick, { runAt, unique, debounce, extras }]
    : [id, data];
}

function sizeOf({ id, data, extras }: NewJob): number {
  return id.length + data.length + (extras?.length ?? 0);
}

function infoOf(
  name: string,
  { id, state, data, progress = '0', result, error, ...rest }: Snapshot,
): JobInfo {
  return {
    ...{ id, name, state, data: JSON.parse(data), attempts: rest.attempts, progress: JSON.parse(progress) },
    ...(result !== undefined && { result: JSON.parse(result) }),
    ...(error && { error: copyOf(error) }),
    ...Object.fromEntries(Object.entries(rest).filter(([, value]) => value !== undefined)),
  };
}

/** Within one process, the error is the broker's own object. */
function copyOf(error: JobError): JobError {
  return JSON.parse(JSON.stringify(error));
}

function eventOf(event: RawEvent): JobEvent {
  switch (event[0]) {
    case 'completed':
      return { type: 'completed', name: event[1], id: event[2], result: JSON.parse(event[3]) };
    case 'progress':
      return { type: 'progress', name: event[1], id: event[2], progress: JSON.parse(event[3]) };
    case 'drained':
      return { type: 'drained', name: event[1] };
    default:
      return { type: event[0], name: event[1], id: event[2], error: copyOf(event[3]) };
  }
}
