import {
  Inject,
  Injectable,
  type OnApplicationBootstrap,
  type OnApplicationShutdown,
  type OnModuleInit,
} from '@nestjs/common';
import { clusterMessenger } from '../../messaging/transport/current-connection.js';
import type { Messenger } from '../../messaging/messenger.js';
import { Discovery } from '../discovery.js';
import { lastValue } from '../last-value.js';
import { ON_MESSAGE } from './on-message.decorator.js';
import { MESSENGER } from '../tokens.js';

/** Connects the app's `@OnMessage` methods for as long as it lives. */
@Injectable()
export class MessageHandlers implements OnModuleInit, OnApplicationBootstrap, OnApplicationShutdown {
  /** In a cluster, it is the worker that opens and closes the messenger. */
  readonly #ownsMessenger = !clusterMessenger();
  #removers: (() => void)[] = [];

  constructor(
    @Inject(MESSENGER) private readonly messenger: Messenger,
    @Inject(Discovery) private readonly discovery: Discovery,
  ) {}

  onModuleInit(): void {
    this.#removers = this.discovery
      .findHandlers<string>(ON_MESSAGE)
      .map(({ mark: topic, call }) =>
        this.messenger.onMessage(topic, (payload, from) =>
          lastValue(call([payload, from], { topic, payload, from })),
        ),
      );
  }

  async onApplicationBootstrap(): Promise<void> {
    if (this.#ownsMessenger) await this.messenger.open();
  }

  async onApplicationShutdown(): Promise<void> {
    for (const remove of this.#removers) remove();
    if (this.#ownsMessenger) await this.messenger.close();
  }
}
