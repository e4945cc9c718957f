import { show, withCode, type Logger } from '@penstock/rate-limit/internal-base';
import { DroppedMessages } from '../../messaging/dropped-messages.js';
import { sizeOf } from '../../messaging/payload.js';
import type { Channel } from '../../messaging/transport/channel.js';
import type { Attachment, Extension } from '../../messaging/transport/extension.js';
import { MAX_WAITING_SIZE, queueFull } from '../routing/endpoint.js';
import { GATEWAYS, type FromHub, type Member, type ToHub } from './protocol.js';

type Message<Type> = Extract<ToHub, { type: Type }>;

interface Process {
  readonly channel: Channel<FromHub, ToHub>;
  readonly transport: { readonly backlog: number };
}

/** The primary's part of `ClusterIoAdapter`: it tells socket.io servers of each other, and carries their messages. */
export class GatewayHub implements Extension<FromHub, ToHub> {
  readonly channel = GATEWAYS;

  readonly #members = new Map<string, Member & { process: Process }>();
  #unshared: (Message<'unshared'> & { process: Process })[] = [];
  #hasWarned = false;
  readonly #dropped: DroppedMessages;

  constructor(private readonly logger: Logger) {
    this.#dropped = new DroppedMessages(logger);
  }

  attach(channel: Process['channel'], transport: Process['transport']): Attachment {
    const process = { channel, transport };
    channel.onMessage((message) => this.#receive(message, process));
    return {
      exited: () => {
        this.#unshared = this.#unshared.filter((gateway) => gateway.process !== process);
        for (const member of this.#members.values()) if (member.process === process) this.#remove(member.id);
      },
    };
  }

  stop(): void {}

  #receive(message: ToHub, process: Process): void {
    switch (message.type) {
      case 'join':
        this.#members.set(message.id, { id: message.id, group: message.group, process });
        return this.#announce(message.group);
      case 'leave':
        return this.#remove(message.id);
      case 'publish':
        return this.#publish(message);
      case 'unshared':
        this.#warnIfInSeveralWorkers(message);
        this.#unshared.push({ ...message, process });
    }
  }

  #remove(id: string): void {
    const member = this.#members.get(id);
    this.#members.delete(id);
    if (member) this.#announce(member.group);
  }

  #announce(group: string): void {
    const members = [...this.#members.values()].filter((member) => member.group === group);
    const ids = members.map(({ id }) => id);
    for (const { id, process } of members) process.channel.send({ type: 'members', to: id, ids });
  }

  #publish({ from, to, payload }: Message<'publish'>): void {
    for (const id of to ?? this.#members.keys()) {
      const member = this.#members.get(id);
      if (member?.group !== from.group || id === from.id) continue;
      const { channel, transport } = member.process;
      if (transport.backlog > MAX_WAITING_SIZE)
        this.#dropped.report('socket.io', () => queueFull('a worker'));
      else channel.send({ type: 'delivery', to: id, from: from.id, payload }, sizeOf(payload.json));
    }
  }

  /** It goes by the worker's id, since one worker has two processes during a reload. */
  #warnIfInSeveralWorkers({ workerId, port, path }: Message<'unshared'>): void {
    const isInSeveral = this.#unshared.some(
      (other) => other.port === port && other.path === path && other.workerId !== workerId,
    );
    if (!isInSeveral || this.#hasWarned) return;
    this.#hasWarned = true;
    const problem = `Several workers serve socket.io at ${show(path)} on port ${port}, each on its own: clients that poll can't connect, and a broadcast stays in one worker.`;
    const fix =
      'Call app.useWebSocketAdapter(new ClusterIoAdapter(app)), from @penstock/cluster-worker/socket.io.';
    this.logger.warn(withCode('PENSTOCK_GATEWAY_NOT_SHARED', `${problem} ${fix}`));
  }
}
