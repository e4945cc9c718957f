import { within } from '@penstock/rate-limit/internal-base';

const FLUSH_TIMEOUT_MS = 2000;

/** Ends the process once its output has left: `process.exit` drops what a full pipe has not taken yet. */
export async function exitAfterOutput(code: number | string): Promise<never> {
  const flushes = [process.stdout, process.stderr]
    .filter((stream) => stream.writableLength > 0)
    .map((stream) => new Promise((resolve) => stream.write('', resolve)));
  await within(FLUSH_TIMEOUT_MS, Promise.all(flushes), () => undefined);
  process.exit(code);
}
