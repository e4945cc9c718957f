import { defer, PenstockError, show, type Deferred } from '@penstock/rate-limit/internal-base';
import type { Channel } from '../messaging/transport/channel.js';
import { packError, unpackError, type ErrorData } from '../messaging/error-data.js';

type Call = { id: number; call: string; args: unknown[] };
type Answer = { id: number; value?: unknown; error?: ErrorData };
type Calls<T> = { [Name in keyof T]: (...args: never[]) => unknown };

/** Calls in both directions over one channel. */
export class RpcPeer<Theirs extends Calls<Theirs>> {
  readonly #unanswered = new Map<number, Deferred<unknown>>();
  #lastId = 0;

  constructor(
    private readonly channel: Channel,
    private readonly ours: object,
  ) {
    channel.onMessage((received) => {
      const message = received as Call | Answer;
      if ('call' in message) void this.#answer(message);
      else this.#settle(message);
    });
  }

  /** The promise may reject with nobody listening. */
  call<Name extends keyof Theirs & string>(
    call: Name,
    ...args: Parameters<Theirs[Name]>
  ): Promise<Awaited<ReturnType<Theirs[Name]>>> {
    const id = ++this.#lastId;
    const answer = defer<unknown>();
    this.#unanswered.set(id, answer);
    this.channel.send({ id, call, args } satisfies Call);
    return answer.promise as Promise<Awaited<ReturnType<Theirs[Name]>>>;
  }

  /** Call it when the other process has exited. */
  close(): void {
    const error = new PenstockError('PENSTOCK_WORKER_EXITED', 'The process exited before it answered.');
    for (const answer of this.#unanswered.values()) answer.reject(error);
    this.#unanswered.clear();
  }

  async #answer({ id, call, args }: Call): Promise<void> {
    try {
      if (!Object.hasOwn(this.ours, call)) throw unknownCall(call);
      const value: unknown = await Reflect.get(this.ours, call)(...args);
      this.channel.send({ id, value } satisfies Answer);
    } catch (error) {
      this.channel.send({ id, error: packError(error) } satisfies Answer);
    }
  }

  #settle({ id, value, error }: Answer): void {
    const answer = this.#unanswered.get(id);
    this.#unanswered.delete(id);
    if (error) answer?.reject(unpackError(error));
    else answer?.resolve(value);
  }
}

function unknownCall(call: string): PenstockError {
  const message = `A process asked for ${show(call)}, which this version doesn't know. Restart the whole cluster.`;
  return new PenstockError('PENSTOCK_UNKNOWN_FORMAT', message);
}
