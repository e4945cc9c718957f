import { startTcpProxy } from '#support/tcp-proxy';
import { createJobs, type Jobs } from '@penstock/cluster-worker/core';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { JobServer } from '../../src/jobs/embedded/broker/job-server.js';
import { localChannel } from '../../src/jobs/embedded/local-channel.js';
import { providePrimaryConnection } from '../../src/messaging/transport/current-connection.js';

export const range = (length: number) => Array.from({ length }, (_, index) => index);

export function aborted(signal: AbortSignal): Promise<never> {
  return new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));
}

export async function collect<T>(items: AsyncIterable<T>): Promise<T[]> {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

/** Makes job services and folders for the tests of a suite, and cleans up after each. */
export function useJobSetup() {
  const jobSetup = {
    lines: [] as string[],
    logger: undefined,
    cleanups: [] as (() => unknown)[],

    jobs(options = {}): Jobs {
      const jobs = createJobs({ logger: jobSetup.logger, ...options });
      jobSetup.cleanups.push(() => jobs.close());
      return jobs;
    },

    folder(): string {
      const folder = mkdtempSync(join(tmpdir(), 'penstock-jobs-'));
      jobSetup.cleanups.push(() => rmSync(folder, { recursive: true, force: true }));
      return folder;
    },

    /** A primary's queue inside this process. Each service that it makes stands for a worker. */
    primary() {
      const server = new JobServer(jobSetup.logger);
      jobSetup.cleanups.push(() => server.stop());
      return (options = {}, role = 'worker') => {
        const [ours, theirs] = localChannel();
        server.attach(theirs);
        const draining = new AbortController().signal;
        providePrimaryConnection(() => ({
          role,
          draining,
          channel: () => ours as never,
          onDrain: () => () => {},
        }));
        try {
          return jobSetup.jobs(options);
        } finally {
          providePrimaryConnection(undefined);
        }
      };
    },
  };
  const write = (line: string) => void jobSetup.lines.push(line);
  jobSetup.logger = { log: write, warn: write, error: write };

  afterEach(async () => {
    for (const cleanup of jobSetup.cleanups.splice(0).reverse()) await cleanup();
    jobSetup.lines.length = 0;
  });
  return jobSetup;
}

export type JobSetup = ReturnType<typeof useJobSetup>;

/** A TCP proxy that stops when the test ends. */
export async function startProxy(jobSetup: JobSetup, target: { port: number }) {
  const proxy = await startTcpProxy(target);
  jobSetup.cleanups.push(proxy.stop);
  return proxy;
}
