import { withCode, within, type Logger } from '@penstock/rate-limit/internal-base';
import { setMaxListeners } from 'node:events';
import type { Sender } from '../address.js';
import type { Channel } from './channel.js';
import { Messenger } from '../messenger.js';
import { formatError } from '../error-data.js';
import { MESSAGES } from '../protocol.js';
import type { IpcTransport } from './ipc-transport.js';

type Finish = (deadline: AbortSignal) => Promise<void> | void;

/** A process's connection to the primary. It also runs the drain hooks for a graceful shutdown. */
export class PrimaryConnection {
  /** This worker's role. Absent in the primary. */
  readonly role: string | undefined;
  readonly messenger: Messenger;
  readonly #draining = new AbortController();
  readonly #hooks = new Set<{ finish: Finish }>();
  readonly #logger: Logger;

  constructor(
    private readonly transport: IpcTransport,
    self: Sender,
    context: { clusterId: string; logger: Logger },
  ) {
    this.role = self.role;
    this.#logger = context.logger;
    this.messenger = new Messenger(transport.channel(MESSAGES), self, context);
    // Every request or job in progress may be listening.
    setMaxListeners(0, this.#draining.signal);
  }

  /** Aborts when draining begins. In the primary, that is when the cluster begins to stop. */
  get draining(): AbortSignal {
    return this.#draining.signal;
  }

  /** The channel to the primary's `Extension` of this name. The same name always gives the same channel. */
  channel<Out, In>(name: string): Channel<Out, In> {
    return this.transport.channel(name);
  }

  /**
   * `finish` is called when draining begins, and the app's `close()` waits for it. `deadline` aborts at
   * `drainTimeoutMs`, and then the drain stops waiting. Returns the function that removes the hook.
   */
  onDrain(finish: Finish): () => void {
    const hook = { finish };
    this.#hooks.add(hook);
    return () => void this.#hooks.delete(hook);
  }

  /** Resolves once the hooks, the message handlers and `booting` are done, or at the timeout. Never rejects. */
  async drain(timeoutMs: number, booting?: Promise<unknown>): Promise<void> {
    const deadline = new AbortController();
    setMaxListeners(0, deadline.signal);
    this.#draining.abort();
    const finish = async (): Promise<void> => {
      // An app that is still booting has yet to add its hooks.
      if (booting) await booting;
      await Promise.all([...this.#hooks].map((hook) => this.#call(hook.finish, deadline.signal)));
      // A handler in the primary may itself be waiting for the stop, so those are waited for afterwards.
      if (this.role !== undefined) await this.messenger.inbox.busy.idle();
    };
    await within(timeoutMs, finish(), () => {
      const line = `Cutting what is still open after drainTimeoutMs, ${timeoutMs} ms.`;
      this.#logger.warn(withCode('PENSTOCK_DRAIN_TIMEOUT', line));
      deadline.abort();
    });
  }

  async #call(finish: Finish, deadline: AbortSignal): Promise<void> {
    try {
      await finish(deadline);
    } catch (error) {
      this.#logger.error(
        withCode('PENSTOCK_CALLBACK_FAILED', `A part failed to drain: ${formatError(error)}`),
      );
    }
  }
}
