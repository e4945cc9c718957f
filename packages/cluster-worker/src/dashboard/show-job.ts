import type { JobError, JobInfo } from '../jobs/job.js';
import type { ScheduleInfo } from '../jobs/schedules/schedule-options.js';
import { reasonsOf } from '../messaging/error-data.js';
import type { JobDetailView, JobFacts, JobRow, ScheduleRow } from './browser-view.js';
import { JobTexts } from './job-texts.js';
import { pagingOf } from './paging.js';
import type { FailedJobView } from './view.js';

/** In characters. */
const IN_OVERVIEW = { error: 500, stack: 4000, data: 4000 };
const IN_ROW = 300;
const IN_DETAIL = { value: 20_000, error: 4000, stack: 8000, logLine: 2000 };
const LOG_LINES_PER_PAGE = 100;
/** More than a worker keeps of one error. */
const MAX_ERRORS = 20;

export function showFailedJob(job: JobInfo): FailedJobView {
  const { name, id, attempts, data, error } = job;
  const texts = textsOf(job);
  return {
    name,
    id,
    attempts,
    error: texts.text(error ? describe(error) : 'No error was kept.', IN_OVERVIEW.error),
    stack: texts.text(error?.stack ?? '', IN_OVERVIEW.stack),
    data: texts.json(data, IN_OVERVIEW.data),
  };
}

export function showJobRow(job: JobInfo): JobRow {
  const texts = textsOf(job);
  const error = job.error && texts.text(describe(job.error), IN_ROW);
  return { ...factsOf(job), data: texts.line(job.data, IN_ROW), error };
}

/** Without a `logPage`, it has the newest lines. */
export function showJob(job: JobInfo, logPage = Infinity): JobDetailView {
  const texts = textsOf(job);
  const paging = pagingOf(job.logs?.length ?? 0, logPage, LOG_LINES_PER_PAGE);
  return {
    kind: 'job',
    ...factsOf(job),
    data: texts.json(job.data, IN_DETAIL.value),
    result: job.state === 'completed' ? texts.json(job.result, IN_DETAIL.value) : undefined,
    progress: job.progress === 0 ? undefined : texts.json(job.progress, IN_DETAIL.value),
    errors: errorsIn(job.error).map(({ depth, error: { name, message, code, stack = '' } }) => ({
      depth,
      title: texts.text(`${name}${code === undefined ? '' : ` (${code})`}: ${message}`, IN_DETAIL.error),
      stack: texts.text(stack, IN_DETAIL.stack),
    })),
    logs: job.logs
      ?.slice(paging.offset, paging.offset + paging.size)
      .map((line) => texts.text(line, IN_DETAIL.logLine)),
    paging,
  };
}

export function showSchedule(name: string, schedule: ScheduleInfo): ScheduleRow {
  const { id, cron, timeZone, everyMs, nextAt, data } = schedule;
  const shown = data === null ? undefined : new JobTexts(data).line(data, IN_ROW);
  return { name, id, cron, timeZone, everyMs, nextAt, data: shown };
}

/** A secret in any of a job's values is hidden in all its texts. */
function textsOf({ data, result, progress }: JobInfo): JobTexts {
  return new JobTexts([data, result, progress]);
}

function factsOf({ name, id, state, attempts, addedAt, runAt, startedAt, finishedAt }: JobInfo): JobFacts {
  return { name, id, state, attempts, addedAt, runAt, startedAt, finishedAt };
}

function describe(error: JobError): string {
  return [`${error.name}: ${error.message}`, ...reasonsOf(error)].join(', caused by: ');
}

function errorsIn(outermost: JobError | undefined): { depth: number; error: JobError }[] {
  const found: { depth: number; error: JobError }[] = [];
  const visit = (error: JobError | undefined, depth: number): void => {
    if (!error || found.length === MAX_ERRORS) return;
    found.push({ depth, error });
    for (const inner of [error.cause, ...(error.errors ?? [])]) visit(inner, depth + 1);
  };
  visit(outermost, 0);
  return found;
}
