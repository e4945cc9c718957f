import { finishedView, recentSteps } from './finished-jobs.js';

const counts = (completed?: number[]) => completed && { completed, failed: [0, 0, 0, 0] };

it.each([
  ['the engine keeps only some', [5, 5, 5, 5], [0, 0, 2, 5], 'counted'],
  ['the workers have not yet reported the last ones', [5, 5, 4, 0], [5, 5, 5, 1], 'counted'],
  ['other machines run jobs too', [1, 1, 1, 1], [5, 5, 5, 5], 'kept'],
  ['this machine runs none', [0, 0, 0, 0], [0, 0, 0, 1], 'kept'],
  ['an older primary counts none', undefined, [0, 0, 0, 1], 'kept'],
])('charts whichever has seen more jobs when %s', (_, counted, kept, source) => {
  const view = finishedView({ from: 0, stepMs: 1, steps: 4 }, counts(counted), counts(kept));
  expect(view).toMatchObject({ source, completed: { counted, kept }[source] });
});

it('says when an older primary gives no figures at all', () => {
  expect(finishedView(recentSteps(0), undefined, undefined).source).toBe('none');
});

it('ends its steps with the one that has begun', () => {
  const { from, stepMs, steps } = recentSteps(1_234_567);
  expect([from, from + stepMs * steps]).toEqual([940_000, 1_240_000]);
});
