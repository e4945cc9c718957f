import { ignore } from '@penstock/rate-limit/internal-base';
import type { Channel } from '../../messaging/transport/channel.js';
import type { ControlMessage, StatusMessage } from '../../messaging/protocol.js';
import type { ClusterSettings } from '../options/cluster-settings.js';

const MIB = 1024 * 1024;

/** Pings a worker's process, if `hangTimeoutMs` or `maxMemoryMb` asks for that. Returns the function that stops it. */
export function startHealthCheck(
  control: Channel<ControlMessage, StatusMessage>,
  {
    hangTimeoutMs = Infinity,
    maxMemoryMb = Infinity,
  }: Pick<ClusterSettings, 'hangTimeoutMs' | 'maxMemoryMb'>,
  listener: { hung(): void; usesTooMuchMemory(usedMb: number): void },
): () => void {
  if (hangTimeoutMs === Infinity && maxMemoryMb === Infinity) return ignore;

  // Count intervals, not time, so that a blocked primary doesn't think that its workers hang.
  const intervalMs = Math.min(1000, Math.ceil(hangTimeoutMs / 4));
  let unanswered = 0;
  const interval = setInterval(() => {
    if (unanswered * intervalMs >= hangTimeoutMs) listener.hung();
    else if (unanswered++ === 0) control.send({ type: 'ping' });
  }, intervalMs).unref();

  const stopListening = control.onMessage((status) => {
    if (status.type !== 'pong') return;
    unanswered = 0;
    if (status.rssBytes > maxMemoryMb * MIB) listener.usesTooMuchMemory(Math.ceil(status.rssBytes / MIB));
  });
  return () => {
    clearInterval(interval);
    stopListening();
  };
}
