import { PenstockError, show } from '@penstock/rate-limit/internal-base';
import type { Queue } from 'bullmq';
import { randomUUID } from 'node:crypto';

const FORMAT_VERSION = '1';

/**
 * Marks an empty server with the format, and rejects for a format that this release can't read. Resolves to the
 * mark's id, which changes when the server has lost its data. A mark of an earlier release has the id `null`.
 */
export async function checkFormatMark(control: Queue): Promise<string | null> {
  const backend = control.getBackend();
  const [format, markId] = await backend.getQueueMetaFields(['format', 'markId']);
  if (format === FORMAT_VERSION) return markId;
  if (format === null) {
    const mark = { format: FORMAT_VERSION, markId: randomUUID() };
    await backend.setQueueMeta(mark);
    return mark.markId;
  }
  const problem = `The job queues have format ${show(format)}, and this release reads format ${FORMAT_VERSION}.`;
  throw new PenstockError(
    'PENSTOCK_UNKNOWN_FORMAT',
    `${problem} They were left as they are. Upgrade Penstock.`,
  );
}
