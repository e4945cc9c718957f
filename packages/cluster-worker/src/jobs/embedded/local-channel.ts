import { Batcher } from '@penstock/rate-limit/internal-base';
import type { Channel } from '../../messaging/transport/channel.js';

/** The two ends of a channel within one process, for a broker without a cluster. */
export function localChannel<There, Back>(): [Channel<There, Back>, Channel<Back, There>] {
  const there = new Set<(message: There) => void>();
  const back = new Set<(message: Back) => void>();
  return [end(there, back), end(back, there)];
}

function end<Out, In>(
  theirs: Set<(message: Out) => void>,
  ours: Set<(message: In) => void>,
): Channel<Out, In> {
  // No size limit, so that no reply arrives while `send` is still running, as between processes.
  const batcher = new Batcher<Out>((messages) => {
    for (const message of messages) for (const listener of theirs) listener(message);
  }, Infinity);
  return {
    send: (message) => batcher.add(message),
    flush() {},
    onMessage(listener) {
      ours.add(listener);
      return () => void ours.delete(listener);
    },
  };
}
