import type { JobEvent } from '../../job.js';
import type { BullmqConnection } from '../connection/bullmq-connection.js';
import { counts } from '../operations/read.js';
import { NameFlags } from '../records/name-flags.js';

/**
 * BullMQ says `drained` while jobs wait for `maxConcurrent`, since it takes them for delayed ones. So for a name whose
 * jobs have been blocked, only the last `drained` stays, and only if no job is left.
 */
export async function withoutEarlyDrains(
  connection: BullmqConnection,
  name: string,
  events: JobEvent[],
): Promise<JobEvent[]> {
  const last = events.findLast(({ type }) => type === 'drained');
  try {
    if (!last || !(await new NameFlags(connection, 'blocks').isSet(name))) return events;
    const { waiting, delayed, active } = await connection.call(name, counts);
    return events.filter(
      (event) => event.type !== 'drained' || (event === last && waiting + delayed + active === 0),
    );
  } catch {
    // The reader meets an outage too, and reports it.
    return events;
  }
}
