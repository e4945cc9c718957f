import { ignore, within } from '@penstock/rate-limit/internal-base';

const FLUSH_TIMEOUT_MS = 2000;

/** Ends the process once its output has left: `process.exit` drops what a full pipe has not taken yet. */
export async function exitAfterOutput(code: number | string): Promise<never> {
  const flushes = [process.stdout, process.stderr]
    .filter((stream) => stream.writableLength > 0)
    .map((stream) => new Promise((resolve) => stream.write('', resolve)));
  await within(FLUSH_TIMEOUT_MS, Promise.all(flushes), ignore);
  process.exit(code);
}

/**
 * Keeps the process alive when its output can't be written: the reader of a pipe has gone, the terminal has closed
 * or the disk is full. Node would raise that as an uncaught exception, at the next log line.
 */
export function ignoreOutputErrors(): void {
  for (const stream of [process.stdout, process.stderr]) stream.on('error', ignore);
}
