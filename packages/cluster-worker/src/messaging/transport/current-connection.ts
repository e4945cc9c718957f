import type { Channel } from './channel.js';

/** What code in any process of a cluster has of the primary. */
export interface PrimaryConnection {
  /** This worker's role; absent in the primary. */
  readonly role: string | undefined;
  /** Aborts when draining begins. In the primary, that is when the cluster begins to stop. */
  readonly draining: AbortSignal;
  /** The way to the `Extension` of this name. Every call with one name gives the same channel. */
  channel<Out, In>(name: string): Channel<Out, In>;
  /**
   * `finish` is called when draining begins, and the app's `close()` waits for it. `cut` aborts at
   * `drainTimeoutMs`, and then the drain goes on without it. Returns the function that removes the hook.
   */
  onDrain(finish: (cut: AbortSignal) => Promise<void> | void): () => void;
}

/** On `globalThis`, because an app may load both the ESM and the CommonJS build. */
const FIND_CONNECTION = Symbol.for('penstock.cluster.primary-link');
const shared = globalThis as { [FIND_CONNECTION]?: () => PrimaryConnection };

/**
 * The link of this process, or `undefined` without `runCluster`. Take it while the app is being built and keep
 * it: with `fork: false` several workers share the process, and each is given its own during its `start`.
 */
export function primaryConnection(): PrimaryConnection | undefined {
  return shared[FIND_CONNECTION]?.();
}

export function providePrimaryConnection(find: (() => PrimaryConnection) | undefined): void {
  shared[FIND_CONNECTION] = find;
}
