import type { Channel } from '../../messaging/transport/channel.js';
import { systemClock, type Clock } from '../clock.js';

/** The two ends of a channel within one process, for a broker without a cluster. */
export function localChannel<There, Back>(
  clock: Clock = systemClock,
): [Channel<There, Back>, Channel<Back, There>] {
  const there = new Set<(message: There) => void>();
  const back = new Set<(message: Back) => void>();
  return [end(there, back, clock), end(back, there, clock)];
}

function end<Out, In>(
  theirs: Set<(message: Out) => void>,
  ours: Set<(message: In) => void>,
  clock: Clock,
): Channel<Out, In> {
  let unsent: Out[] = [];
  const deliver = (): void => {
    const messages = unsent;
    unsent = [];
    for (const message of messages) for (const listener of theirs) listener(message);
  };
  return {
    // Never at once, so that no reply arrives while `send` is still running, as between processes.
    send(message) {
      if (unsent.push(message) === 1) clock.soon(deliver);
    },
    flush() {},
    onMessage(listener) {
      ours.add(listener);
      return () => void ours.delete(listener);
    },
  };
}
