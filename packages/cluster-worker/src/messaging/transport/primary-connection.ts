import { withCode, within, type Logger } from '@penstock/rate-limit/internal-base';
import { setMaxListeners } from 'node:events';
import type { Sender } from '../address.js';
import type { Channel } from './channel.js';
import { Messenger, type ConnectionWithMessenger } from '../messenger.js';
import { explain } from '../error-data.js';
import { MESSAGES } from '../protocol.js';
import type { IpcTransport } from './ipc-transport.js';

type Finish = (cut: AbortSignal) => Promise<void> | void;

/** A process's link to the primary, and the drain of all that has hooked into it. */
export class ProcessConnection implements ConnectionWithMessenger {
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

  get draining(): AbortSignal {
    return this.#draining.signal;
  }

  channel<Out, In>(name: string): Channel<Out, In> {
    return this.transport.channel(name);
  }

  onDrain(finish: Finish): () => void {
    const hook = { finish };
    this.#hooks.add(hook);
    return () => void this.#hooks.delete(hook);
  }

  /** Resolves once the hooks, the message handlers and `booting` are done, or have been cut. Never rejects. */
  async drain(timeoutMs: number, booting?: Promise<unknown>): Promise<void> {
    const cut = new AbortController();
    setMaxListeners(0, cut.signal);
    this.#draining.abort();
    const finish = async (): Promise<void> => {
      // An app that is still booting has yet to add its hooks.
      if (booting) await booting;
      await Promise.all([...this.#hooks].map((hook) => this.#call(hook.finish, cut.signal)));
      // A handler in the primary may itself be waiting for the stop, so those are waited for afterwards.
      if (this.role !== undefined) await this.messenger.inbox.busy.idle();
    };
    await within(timeoutMs, finish(), () => {
      const line = `Cutting what is still open after drainTimeoutMs, ${timeoutMs} ms.`;
      this.#logger.warn(withCode('PENSTOCK_DRAIN_TIMEOUT', line));
      cut.abort();
    });
  }

  async #call(finish: Finish, cut: AbortSignal): Promise<void> {
    try {
      await finish(cut);
    } catch (error) {
      this.#logger.error(withCode('PENSTOCK_CALLBACK_FAILED', `A part failed to drain: ${explain(error)}`));
    }
  }
}
