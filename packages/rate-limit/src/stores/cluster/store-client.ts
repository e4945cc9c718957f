import { randomBytes } from 'node:crypto';
import { PenstockError } from '../../base/diagnostics/penstock-error.js';
import { Batcher } from '../../base/scheduling/batcher.js';
import type { Receiver } from '../store.js';
import { ownServer, primaryServesStore } from './serve-store.js';
import {
  doublesIn,
  failedReply,
  isEnvelope,
  readVerdict,
  type Failure,
  type Operation,
  type Reply,
  type Request,
  type WireVersion,
} from './protocol.js';

const BATCH_SIZE = 64;

const PRIMARY_GONE: Failure = { code: 'PENSTOCK_STORE_UNAVAILABLE', message: 'The primary has gone.' };
const NO_PRIMARY: Failure = {
  code: 'PENSTOCK_NO_PRIMARY',
  message:
    'A ClusterStore needs a primary that serves it. Use runCluster(), or call serveStore() before forking.',
};

/** Sends calls to the primary's store: one message for the calls of each turn of the event loop. */
export class StoreClient {
  readonly #name = randomBytes(4).toString('base64url');
  readonly #batcher = new Batcher<Receiver<unknown>>((batch) => this.#send(batch), BATCH_SIZE);
  readonly #unanswered = new Map<string, Receiver<unknown>[]>();
  /** These two are the next request's. */
  #policies: string[] = [];
  #operations: unknown[] = [];
  #sent = 0;
  #listening = false;

  constructor(private readonly version: WireVersion) {}

  /** The policy's index in the next request, for an operation that is submitted at once. */
  indexOf(policy: string): number {
    const index = this.#policies.indexOf(policy);
    return index < 0 ? this.#policies.push(policy) - 1 : index;
  }

  submit<T>(operation: Operation, receiver: Receiver<T>): void {
    this.#operations.push(operation[0], operation[1], operation[2], operation[3]);
    this.#batcher.add(receiver);
  }

  #send(batch: Receiver<unknown>[]): void {
    const id = this.#name + this.#sent++;
    const [policies, operations] = [this.#policies, this.#operations];
    this.#policies = [];
    this.#operations = [];
    this.#unanswered.set(id, batch);
    this.#deliver({ penstock: 'store-request', version: this.version, id, policies, operations });
  }

  #deliver(request: Request): void {
    const server = ownServer();
    if (server) return server.answer(request, (reply) => this.#handleReply(reply));
    if (!this.#listening) {
      if (!primaryServesStore()) return this.#handleReply(failedReply(request.id, NO_PRIMARY));
      this.#listen();
    }
    process.send?.(request, undefined, undefined, (error) => {
      if (error) this.#handleReply(failedReply(request.id, PRIMARY_GONE));
    });
  }

  /** The listeners are never removed: node:cluster keeps a worker's channel open anyway. */
  #listen(): void {
    this.#listening = true;
    process.on('message', (message) => {
      if (isEnvelope<Reply>(message, 'store-reply')) this.#handleReply(message);
    });
    process.once('disconnect', () => {
      for (const id of this.#unanswered.keys()) this.#handleReply(failedReply(id, PRIMARY_GONE));
    });
  }

  #handleReply({ id, verdicts, others, failure }: Reply): void {
    const batch = this.#unanswered.get(id) ?? [];
    this.#unanswered.delete(id);
    const cells = doublesIn(Buffer.from(verdicts, 'base64'));
    for (let i = 0; i < batch.length; i++) {
      const receiver = batch[i];
      const outcome = failure ?? others[i];
      if (outcome === undefined) receiver.resolve(readVerdict(cells, i));
      else if ('code' in outcome) receiver.reject(new PenstockError(outcome.code, outcome.message));
      else receiver.resolve(outcome.value);
    }
    // V8 can keep a Map's deleted values until a full collection, and these would keep every call alive.
    batch.length = 0;
  }
}
