import { withCode, within } from '@penstock/rate-limit/internal-base';
import type { Attachment, Extension } from '../messaging/transport/extension.js';
import { formatError } from '../messaging/error-data.js';
import type { IpcTransport } from '../messaging/transport/ipc-transport.js';
import type { WorkerProcess } from './processes/worker-process.js';
import type { ClusterSettings } from './options/cluster-settings.js';

/** Tells the primary's extensions of each process that comes and goes. */
export class Extensions {
  readonly #attachments = new Map<WorkerProcess, Attachment[]>();

  constructor(
    private readonly extensions: Extension[],
    primaryTransport: IpcTransport,
    private readonly settings: ClusterSettings,
  ) {
    this.#attach(primaryTransport);
  }

  launched(workerProcess: WorkerProcess): void {
    this.#attachments.set(workerProcess, this.#attach(workerProcess.handle.transport));
  }

  exited(workerProcess: WorkerProcess, crashed: boolean): void {
    for (const attachment of this.#attachments.get(workerProcess) ?? []) attachment.exited({ crashed });
    this.#attachments.delete(workerProcess);
  }

  /** Never rejects. */
  async stop(): Promise<void> {
    await Promise.all(this.extensions.map((extension) => this.#stop(extension)));
  }

  #attach(transport: IpcTransport): Attachment[] {
    return this.extensions.map((extension) =>
      extension.attach(transport.channel(extension.channel), transport),
    );
  }

  async #stop(extension: Extension): Promise<void> {
    const { logger, stopTimeoutMs } = this.settings;
    const part = `The primary's ${extension.channel} part`;
    try {
      await within(stopTimeoutMs, extension.stop(), () => {
        logger.error(
          withCode('PENSTOCK_STOP_TIMEOUT', `${part} had not stopped within ${stopTimeoutMs} ms.`),
        );
      });
    } catch (error) {
      logger.error(withCode('PENSTOCK_CALLBACK_FAILED', `${part} failed to stop: ${formatError(error)}`));
    }
  }
}
