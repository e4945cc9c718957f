import { sleep, type Logger } from '@penstock/rate-limit/internal-base';
import { isLocked } from './job-file-errors.js';
import { closed } from '../../job-errors.js';
import { JobFile } from './job-file.js';

const RETRY_MS = 100;

/** Without `runCluster`: twice the time that running jobs get to finish. */
export const DEFAULT_LOCK_WAIT_MS = 30_000;

export interface LockWait {
  readonly waitMs: number;
  readonly logger: Logger;
  isStopping(): boolean;
}

/**
 * Opens the job file, and waits while another process has it. At a restart, as by `nest start --watch`, the old
 * process keeps the file until its running jobs have finished.
 */
export async function openWhenFree(path: string, { waitMs, logger, isStopping }: LockWait): Promise<JobFile> {
  const deadline = performance.now() + waitMs;
  for (let attempt = 1; !isStopping(); attempt++) {
    try {
      return await JobFile.open(path);
    } catch (error) {
      if (!isLocked(error) || JobFile.isOpenHere(path) || performance.now() >= deadline) throw error;
    }
    if (attempt === 1) {
      const file = `The job file ${JSON.stringify(path)}`;
      logger.warn(`${file} is locked. Waiting up to ${waitMs} ms for the process that has it to stop.`);
    }
    await sleep(RETRY_MS);
  }
  throw closed();
}
