import type { JobFacts } from '../browser-view.js';
import type { QueueView, State } from '../view.js';
import { bind } from './buttons.js';
import { write } from './dom.js';
import { counted } from './format.js';

type Job = Pick<JobFacts, 'name' | 'id' | 'state'>;

const NO_UNDO = "This can't be undone.";

export function bindPause(button: HTMLElement, { name, isPaused }: QueueView): void {
  const [type, verb] = isPaused ? (['resume', 'Resume'] as const) : (['pause', 'Pause'] as const);
  write(button, verb);
  bind(button, { type, name }, { label: `${verb} ${name}`, done: `${verb}d ${name}.` });
}

export function bindRetry(button: HTMLElement, { name, id }: Omit<Job, 'state'>): void {
  bind(button, { type: 'retry', name, id }, { label: `Retry ${name} ${id}`, done: `${id} is back in line.` });
}

/** Cancel for an unfinished job, and Remove for a finished one. `onGone` is called once the job no longer exists. */
export function bindDiscard(button: HTMLElement, { name, id, state }: Job, onGone?: () => void): void {
  const isFinished = state === 'completed' || state === 'failed';
  const [type, verb, done] = isFinished
    ? (['remove', 'Remove', 'Removed'] as const)
    : (['cancel', 'Cancel', 'Cancelled'] as const);
  const effect = state === 'active' ? 'is told to stop, and fails.' : `is removed from ${name}. ${NO_UNDO}`;
  write(button, verb);
  bind(
    button,
    { type, name, id },
    {
      label: `${verb} ${name} ${id}`,
      done: `${done} ${id}.`,
      question: { title: `${verb} this job?`, text: `“${id}” ${effect}`, yes: `${verb} job` },
      onDone: state === 'active' ? undefined : onGone,
    },
  );
}

export function bindRetryAll(button: HTMLElement, { name, counts }: QueueView): void {
  const text = `${name} has ${counted(counts.failed, 'failed job')} now. Each goes back in line with all its attempts.`;
  const question = { title: 'Retry all failed jobs?', text, yes: 'Retry all' };
  bind(button, { type: 'retryAll', name }, { label: `Retry all failed jobs of ${name}`, question });
}

export function bindClear(
  button: HTMLElement,
  { name, counts }: QueueView,
  state: Exclude<State, 'active'>,
): void {
  const text = `${name} has ${counted(counts[state], `${state} job`)} now. ${NO_UNDO}`;
  const question = { title: `Remove all ${state} jobs?`, text, yes: 'Remove all' };
  write(button, `Clear ${state}`);
  bind(button, { type: 'clear', name, state }, { label: `Clear ${state} jobs of ${name}`, question });
}
