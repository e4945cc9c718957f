import { checks } from '@penstock/rate-limit/internal-base';
import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { posix } from 'node:path';

export interface Machine {
  env: NodeJS.ProcessEnv;
  cpus: number;
  /** A file's text, or `''` if there is none. */
  read(path: string): string;
}

const checkConcurrency = checks.number({ min: 1, max: 1024, whole: true });

/** How many workers `'auto'` means. Node 20 counts the host's CPUs, whatever a container's quota is. */
export function autoSize({ env, cpus, read }: Machine = thisMachine()): number {
  if (env.WEB_CONCURRENCY?.trim()) {
    return checkConcurrency(env.WEB_CONCURRENCY, { where: 'The environment', name: 'WEB_CONCURRENCY' });
  }
  return Math.max(1, Math.floor(Math.min(cpus, ...quotas(read))));
}

/** In CPUs. A quota may be set on the process's control group or on any above it. */
function quotas(read: Machine['read']): number[] {
  const found: number[] = [];
  for (const line of read('/proc/self/cgroup').split('\n')) {
    const [, controllers, group] = /^\d+:([^:]*):(\/.*)$/.exec(line) ?? [];
    if (controllers === '') {
      for (const folder of upwards('/sys/fs/cgroup', group)) {
        const [quota, period] = read(`${folder}/cpu.max`).split(' ');
        found.push(Number(quota) / Number(period));
      }
    } else if (controllers?.split(',').includes('cpu')) {
      for (const folder of upwards('/sys/fs/cgroup/cpu', group)) {
        found.push(Number(read(`${folder}/cpu.cfs_quota_us`)) / Number(read(`${folder}/cpu.cfs_period_us`)));
      }
    }
  }
  // No quota reads as "max" in version 2, and as -1 in version 1.
  return found.filter((quota) => quota > 0);
}

function upwards(mount: string, group: string): string[] {
  const steps = posix.normalize(group).split('/').filter(Boolean);
  return [mount, ...steps.map((_, depth) => posix.join(mount, ...steps.slice(0, depth + 1)))];
}

function thisMachine(): Machine {
  const read = (path: string): string => {
    try {
      return readFileSync(path, 'utf8');
    } catch {
      return '';
    }
  };
  return { env: process.env, cpus: availableParallelism(), read };
}
