/** Gives one message that stands for both, or `undefined` if there is none. It may change `earlier`. */
export type Merge<Message> = (earlier: Message, later: Message) => Message | undefined;

/**
 * One named, two-way stream of messages between a process and the primary. Messages keep their order, and
 * those sent in one turn of the event loop travel together. After the other side has gone they are dropped.
 */
export interface Channel<Out = unknown, In = unknown> {
  /**
   * Never throws. `message` must be JSON and must not change afterwards: it is written out later, and within
   * one process it is handed over as it is. Give the rough `size`, in characters, of one that may be large,
   * so that a batch stays small. `merge` may be offered the message before this one, if that has not left yet.
   */
  send(message: Out, size?: number, merge?: Merge<Out>): void;
  /**
   * Hands what was sent to the system now. Call it before code that may hold the thread or kill the process.
   * What doesn't fit the system's buffer (some 200 kB) leaves only once the event loop turns.
   */
  flush(): void;
  /**
   * Messages that came before the first listener are dropped, so the primary must not send first. A listener must
   * not throw. Returns the function that removes it.
   */
  onMessage(listener: (message: In) => void): () => void;
}
