import type { Messenger } from '../messenger.js';
import type { PrimaryConnection } from './primary-connection.js';

/** On `globalThis`, because an app may load both the ESM and the CommonJS build. */
const FIND_CONNECTION = Symbol.for('penstock.cluster.primary-link');
const shared = globalThis as { [FIND_CONNECTION]?: () => PrimaryConnection };

/**
 * This process's connection to the primary, or `undefined` without `runCluster`. Get it while the app is being built,
 * and keep it: with `fork: false` several workers share the process, and each sees its own only during its `start`.
 */
export function primaryConnection(): PrimaryConnection | undefined {
  return shared[FIND_CONNECTION]?.();
}

/** The messenger of this process, or `undefined` without `runCluster`. Get it as early as `primaryConnection`. */
export function clusterMessenger(): Messenger | undefined {
  return primaryConnection()?.messenger;
}

export function providePrimaryConnection(find: (() => PrimaryConnection) | undefined): void {
  shared[FIND_CONNECTION] = find;
}
