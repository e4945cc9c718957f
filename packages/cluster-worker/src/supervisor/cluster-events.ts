import { checks, withCode, type Logger } from '@penstock/rate-limit/internal-base';
import { formatError } from '../messaging/error-data.js';
import type { ClusterEvents, ClusterListener } from './cluster-api.js';

type Event = keyof ClusterEvents;
type Listener = (...args: never[]) => unknown;

const checkEvent = checks.oneOf<Event>(
  'online',
  'ready',
  'exit',
  'restart',
  'gave-up',
  'reloaded',
  'stopped',
);

/** The app's listeners. A faulty one is logged, and can't take the primary down. */
export class ClusterEventEmitter {
  readonly #listeners = new Map<Event, Set<Listener>>();

  constructor(private readonly logger: Logger) {}

  on<E extends Event>(event: E, listener: ClusterListener<E>): void {
    const name = checkEvent(event, { where: 'cluster.on', name: 'event' });
    const checked = checks.func<Listener>()(listener, { where: 'cluster.on', name: 'listener' });
    this.#listeners.set(name, (this.#listeners.get(name) ?? new Set<Listener>()).add(checked));
  }

  off<E extends Event>(event: E, listener: ClusterListener<E>): void {
    this.#listeners.get(event)?.delete(listener as Listener);
  }

  emit<E extends Event>(event: E, ...args: ClusterEvents[E]): void {
    for (const listener of [...(this.#listeners.get(event) ?? [])]) {
      (async () => listener(...(args as never[])))().catch((error: unknown) => {
        const line = `A listener of "${event}" failed: ${formatError(error)}`;
        this.logger.error(withCode('PENSTOCK_CALLBACK_FAILED', line));
      });
    }
  }
}
