type Signal = 'SIGTERM' | 'SIGINT' | 'SIGHUP';

/**
 * Listens to the signals that stop and reload. In a process that runs an app set `exclusive`, and then any
 * other listener is removed, now and later: the one from Nest's `enableShutdownHooks()` would close the app
 * before its drain, and then kill the process.
 */
export function handleSignals(
  listeners: Record<Signal, (signal: NodeJS.Signals) => void>,
  { exclusive }: { exclusive: boolean },
): void {
  const signals = Object.keys(listeners) as Signal[];
  for (const signal of signals) process.on(signal, listeners[signal]);
  if (!exclusive) return;

  const removeOthers = (signal: Signal): void => {
    for (const listener of process.listeners(signal)) {
      if (listener !== listeners[signal]) process.off(signal, listener);
    }
  };
  signals.forEach(removeOthers);
  // The event comes just before the listener is added.
  process.on('newListener', (event: unknown) => {
    if (signals.includes(event as Signal)) queueMicrotask(() => removeOthers(event as Signal));
  });
}
