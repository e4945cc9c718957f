import type { JobClient } from '../jobs/job-client.js';
import { done, refused, type ActionResult } from './actions.js';
import type { Action } from './view.js';

export type JobAction = Exclude<Action, { type: 'reset' }>;

const WHY_NOT = {
  retry: 'That job is no longer among the failed ones.',
  cancel: 'That job has finished, or is gone.',
  remove: 'That job is running, or is gone.',
};

export async function performOnJobs(jobs: JobClient, action: JobAction): Promise<ActionResult> {
  const { name } = action;
  // Pausing an unknown name would make a queue of it.
  if (!(await jobs.names()).includes(name)) return refused('There is no such queue.');
  switch (action.type) {
    case 'pause':
    case 'resume':
      await jobs[action.type](name);
      return done();
    case 'retryAll':
      return done(`Retried ${countOf(await jobs.retryAll(name))}.`);
    case 'clear':
      return done(`Removed ${countOf(await jobs.clear(name, action.state))}.`);
    default:
      if (await jobs[action.type](name, action.id)) return done();
      return action.type === 'retry' && (await jobs.get(name, action.id))?.state === 'failed'
        ? refused('Another job has taken its "unique" or "debounce" key, and stands for it.')
        : refused(WHY_NOT[action.type]);
  }
}

function countOf(jobs: number): string {
  return `${jobs.toLocaleString('en')} ${jobs === 1 ? 'job' : 'jobs'}`;
}
