import { messageOf, PenstockError } from '@penstock/rate-limit/internal-base';
import { FORMAT_VERSION } from './job-file-format.js';

export function explain(path: string, cause: unknown): PenstockError {
  if (cause instanceof PenstockError) return cause;
  const reason = messageOf(cause);
  if (/not a database/.test(reason)) return notOurs(path);
  if (/malformed|corrupt|unsupported file format/i.test(reason)) return damaged(path, reason);
  if (/database is locked/.test(reason)) {
    const advice = 'Give each app a file of its own, or share jobs through runCluster or engine: "bullmq".';
    return new PenstockError(
      'PENSTOCK_JOB_FILE_LOCKED',
      `${named(path)} is in use by another process. ${advice}`,
    );
  }
  const advice = 'Check that the disk has room and that this process may write there.';
  return new PenstockError('PENSTOCK_JOB_FILE_FAILED', `${named(path)} can't be used: ${reason}. ${advice}`, {
    cause,
  });
}

export function isLocked(error: unknown): boolean {
  return error instanceof PenstockError && error.code === 'PENSTOCK_JOB_FILE_LOCKED';
}

export function damaged(path: string, reason: string): PenstockError {
  const advice =
    'Restore it from a backup, or move it away to start with no jobs. Do the same with its "-wal" file, if it has one.';
  const problem = `${named(path)} can't be used: it is damaged (${reason}). It was left as it is.`;
  return new PenstockError('PENSTOCK_JOB_FILE_FAILED', `${problem} ${advice}`);
}

export function notOurs(path: string): PenstockError {
  const message = `${JSON.stringify(path)} is not a Penstock job file. It was left as it is. Name another "file".`;
  return new PenstockError('PENSTOCK_UNKNOWN_FORMAT', message);
}

export function otherFormat(path: string, version: number): PenstockError {
  const problem = `has format ${version}, and this release of Penstock reads up to format ${FORMAT_VERSION}`;
  return new PenstockError('PENSTOCK_UNKNOWN_FORMAT', `${named(path)} ${problem}. It was left as it is.`);
}

function named(path: string): string {
  return `The job file ${JSON.stringify(path)}`;
}
