import { PenstockError, withCode, type Logger } from '@penstock/rate-limit/internal-base';
import type { Attachment, ClusterTiming, Extension } from '../../../messaging/transport/extension.js';
import { systemClock, type Clock } from '../../clock.js';
import { closed, describeError } from '../../job-errors.js';
import { Broker } from './broker.js';
import { DEFAULT_LOCK_WAIT_MS, openWhenFree } from '../file/job-file-lock.js';
import {
  CHANNEL,
  PROTOCOL_REVISION,
  PROTOCOL_VERSION,
  type BrokerChannel,
  type FromBroker,
  type BrokerSettings,
  type Message,
  type ToBroker,
} from '../protocol.js';
import { ClientSession } from './client-session.js';

/** Accepts the connections of processes. The broker is started with the first one's settings. */
export class JobServer implements Extension<FromBroker, ToBroker> {
  readonly channel = CHANNEL;
  #broker: Promise<Broker> | undefined;
  #file: string | undefined;
  #stopped = false;

  constructor(
    private readonly logger: Logger,
    private readonly timing?: ClusterTiming,
    private readonly clock: Clock = systemClock,
  ) {}

  attach(channel: BrokerChannel): Attachment {
    let session: ClientSession | undefined;
    const handshake = async ([, ref, version, settings, revision = 1]: Message<'hello'>): Promise<void> => {
      try {
        const broker = await this.#open(version, settings);
        session ??= new ClientSession(broker, channel, revision);
        session.greeted();
        channel.send(revision > 1 ? ['ok', ref, PROTOCOL_REVISION] : ['ok', ref]);
      } catch (error) {
        channel.send(['error', ref, describeError(error)]);
      }
    };
    channel.onMessage((message) => {
      if (message[0] === 'hello') void handshake(message);
      else session?.receive(message);
    });
    return { exited: ({ crashed }) => session?.close(crashed) };
  }

  async stop(): Promise<void> {
    this.#stopped = true;
    const broker = await this.#broker?.catch(() => undefined);
    const dropped = broker?.stop();
    if (!dropped) return;
    const problem = `Dropped ${dropped} unfinished ${dropped === 1 ? 'job' : 'jobs'}.`;
    this.logger.warn(
      withCode('PENSTOCK_JOBS_DROPPED', `${problem} Set "file" to keep jobs across restarts.`),
    );
  }

  #open(version: number, settings: BrokerSettings): Promise<Broker> {
    const { file } = settings;
    if (version !== PROTOCOL_VERSION) throw otherVersion(version);
    if (this.#broker && file !== undefined && file !== this.#file) throw otherFile(file, this.#file);
    if (this.#broker) return this.#broker;
    if (this.#stopped) throw closed();
    this.#file = file;
    this.#broker = this.#start(settings);
    // What went wrong may be put right before the next process comes.
    this.#broker.catch(() => (this.#broker = undefined));
    return this.#broker;
  }

  async #start(settings: BrokerSettings): Promise<Broker> {
    const file =
      settings.file === undefined
        ? undefined
        : await openWhenFree(settings.file, {
            waitMs: this.timing?.restartWaitMs ?? DEFAULT_LOCK_WAIT_MS,
            logger: this.logger,
            isStopping: () => this.#stopped || this.timing?.isStopping() === true,
          });
    try {
      const broker = new Broker(settings, file, this.logger, this.clock);
      broker.wake();
      return broker;
    } catch (error) {
      file?.close();
      throw file?.explain(error) ?? error;
    }
  }
}

function otherVersion(version: number): PenstockError {
  const problem = `This process speaks version ${version} of the job protocol, and the primary ${PROTOCOL_VERSION}.`;
  return new PenstockError(
    'PENSTOCK_UNKNOWN_FORMAT',
    `${problem} Restart the cluster instead of reloading it.`,
  );
}

function otherFile(wanted: string, inUse: string | undefined): PenstockError {
  const place = inUse === undefined ? 'in memory' : `in ${JSON.stringify(inUse)}`;
  const problem = `"file" is ${JSON.stringify(wanted)}, but this cluster keeps its jobs ${place} already.`;
  return new PenstockError('PENSTOCK_CONFLICTING_OPTIONS', `${problem} Give every process the same "file".`);
}
