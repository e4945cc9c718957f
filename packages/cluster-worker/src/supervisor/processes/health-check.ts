import type { Channel } from '../../messaging/transport/channel.js';
import type { ControlMessage, StatusMessage } from '../../messaging/protocol.js';
import type { ClusterSettings } from '../options/cluster-settings.js';

const MIB = 1024 * 1024;

/** Pings a run, if `hangTimeoutMs` or `maxMemoryMb` asks for that. Returns the function that stops it. */
export function startHealthCheck(
  control: Channel<ControlMessage, StatusMessage>,
  {
    hangTimeoutMs = Infinity,
    maxMemoryMb = Infinity,
  }: Pick<ClusterSettings, 'hangTimeoutMs' | 'maxMemoryMb'>,
  alarm: { hung(): void; usesTooMuchMemory(usedMb: number): void },
): () => void {
  if (hangTimeoutMs === Infinity && maxMemoryMb === Infinity) return () => undefined;

  // Beats are counted, not time: a primary that was itself held up must not blame its workers.
  const beatMs = Math.min(1000, Math.ceil(hangTimeoutMs / 4));
  let unanswered = 0;
  const beat = setInterval(() => {
    if (unanswered * beatMs >= hangTimeoutMs) alarm.hung();
    else if (unanswered++ === 0) control.send({ type: 'ping' });
  }, beatMs).unref();

  const stopListening = control.onMessage((report) => {
    if (report.type !== 'pong') return;
    unanswered = 0;
    if (report.rssBytes > maxMemoryMb * MIB) alarm.usesTooMuchMemory(Math.ceil(report.rssBytes / MIB));
  });
  return () => {
    clearInterval(beat);
    stopListening();
  };
}
