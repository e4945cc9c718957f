import { PenstockError, type Logger } from '@penstock/rate-limit/internal-base';
import { randomUUID } from 'node:crypto';
import { showAddress, type Address, type WorkerInfo } from './address.js';
import type { Channel } from './transport/channel.js';
import { DroppedMessages } from './dropped-messages.js';
import { Messenger } from './messenger.js';
import { packError } from './error-data.js';
import { MESSAGES, type Command, type FromPrimary, type Overview, type ToPrimary } from './protocol.js';
import { clusterMessenger } from './transport/current-connection.js';
import { IpcTransport } from './transport/ipc-transport.js';

const SELF = { id: 1, name: 'worker-1', role: 'worker' };

/** The cluster's messenger. Without `runCluster` it is a new one, where this process acts as the primary and every role. */
export function processMessenger(logger: Logger): Messenger {
  const ofCluster = clusterMessenger();
  if (ofCluster) return ofCluster;
  const [near, far] = IpcTransport.pair();
  new LoopbackPrimary(far.channel(MESSAGES), logger);
  return new Messenger(near.channel(MESSAGES), SELF, { clusterId: randomUUID(), logger, anyRole: true });
}

/** Acts as the primary, and delivers each message back to its sender. */
class LoopbackPrimary {
  #isLeader = false;

  constructor(channel: Channel<FromPrimary, ToPrimary>, logger: Logger) {
    const dropped = new DroppedMessages(logger);
    channel.onMessage((message) => {
      try {
        const answer = this.#answer(message);
        if (answer) channel.send(answer);
      } catch (error) {
        const id = 'id' in message ? message.id : undefined;
        if (id !== undefined) channel.send({ type: 'reply', id, error: packError(error) });
        else if (message.type === 'post') dropped.report(message.topic, () => error);
      }
    });
  }

  #answer(message: ToPrimary): FromPrimary | undefined {
    switch (message.type) {
      case 'post':
        assertIsSelf(message.to);
        return {
          type: 'delivery',
          id: message.id,
          from: { ...SELF },
          topic: message.topic,
          body: message.body,
        };
      case 'reply':
        return message;
      case 'command':
        return { type: 'reply', id: message.id, body: JSON.stringify(this.#perform(message.command)) };
      case 'leader':
        this.#isLeader = message.isLeader;
    }
    return undefined;
  }

  #perform({ name }: Command): WorkerInfo[] | Overview {
    const workers: WorkerInfo[] = [{ ...SELF, pid: process.pid, state: 'ready', restarts: 0 }];
    if (name === 'workers') return workers;
    if (name === 'overview') {
      return { workers, restarts: { [SELF.role]: 0 }, leader: this.#isLeader ? SELF.id : undefined };
    }
    throw new PenstockError('PENSTOCK_NO_CLUSTER', `${name}() needs an app that was started by runCluster.`);
  }
}

function assertIsSelf(to: Address): void {
  if (typeof to === 'string' || 'role' in to) return;
  if ('id' in to ? to.id === SELF.id : to.name === SELF.name) return;
  const message = `There is no ${showAddress(to)}: without runCluster this process is the only one.`;
  throw new PenstockError('PENSTOCK_NO_WORKER', message);
}
