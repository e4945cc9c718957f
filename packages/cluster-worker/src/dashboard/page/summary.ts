import type { JobsView, StoreView, View, WorkerView } from '../view.js';
import { byId, fill, List, write, type Tone } from './dom.js';
import { compact, count, counted, duration, sum } from './format.js';

/** The rates in the tiles are means over this many seconds, so that they can be read. */
const RECENT_POINTS = 5;

interface Tile {
  label: string;
  figure: [string, Tone] | string;
  note: string;
}

const tiles = new List<Tile>('tiles', {
  keyOf: ({ label }) => label,
  draw: (element, tile) => fill(element, { ...tile }),
});

/** The first glance: one sentence, and a row of figures. */
export function showSummary(view: View): void {
  write(byId('verdict'), ...verdictOf(view));
  tiles.show([
    ...trafficTiles(view),
    ...view.stores.map(storeTile),
    workersTile(view.workers),
    ...(view.jobs ? [jobsTile(view.jobs)] : []),
  ]);
}

function verdictOf({ overload, stores, workers, jobs }: View): [string, Tone] {
  const queues = jobs?.queues ?? [];
  const failed = sum(queues.map(({ counts }) => counts.failed));
  const paused = queues.filter(({ isPaused }) => isPaused).length;
  const unhealthy = workers.filter(({ state }) => state === 'restarting' || state === 'not responding');
  const problems = [
    ...(overload?.isOverloaded ? ['The app is overloaded.'] : []),
    ...stores
      .filter(({ isUp }) => !isUp)
      .map(({ name, problem }) => `The ${name} store is ${problem ? 'set up wrongly' : 'down'}.`),
    ...(jobs?.problem
      ? [`The job engine is ${jobs.isMisconfigured ? 'set up wrongly' : 'not answering'}.`]
      : []),
    ...unhealthy.slice(0, 3).map(({ name, state }) => `${name} is ${state}.`),
  ];
  if (problems.length > 0) return [problems.join(' '), 'bad'];
  if (workers.every(({ state }) => state !== 'ready')) return ['No worker is ready', 'warn'];

  const notes = [failed > 0 && counted(failed, 'failed job'), paused > 0 && counted(paused, 'paused queue')];
  const noted = notes.filter(Boolean).join(' and ');
  return noted ? [`Running, with ${noted}`, 'warn'] : ['Everything is running', 'good'];
}

function trafficTiles({ total, overload }: View): Tile[] {
  const [allowed, refused, shed] = [total.allowed, total.refused, overload?.rates ?? []].map(recentMean);
  // A call that is shed reaches no budget, but it is a call.
  const shareOf = (rate: number): string => `${compact((100 * rate) / (allowed + refused + shed))}% of calls`;
  const limited: Tile[] = [
    { label: 'Allowed', figure: `${compact(allowed)}/s`, note: 'over all budgets' },
    {
      label: 'Refused',
      figure: `${compact(refused)}/s`,
      note: refused > 0 ? shareOf(refused) : 'none right now',
    },
  ];
  if (!overload) return limited;
  const figure: Tile['figure'] = [`${compact(shed)}/s`, overload.isOverloaded ? 'bad' : undefined];
  const note = shed > 0 ? shareOf(shed) : `${count(overload.shed)} in all`;
  return [...limited, { label: 'Shed', figure, note }];
}

function recentMean(rates: number[]): number {
  const recent = rates.slice(-RECENT_POINTS);
  return sum(recent) / Math.max(1, recent.length);
}

function storeTile({ name, isUp, problem, errors, meanLatencyMs }: StoreView): Tile {
  if (problem) return { label: `Store: ${name}`, figure: ['Wrong set-up', 'bad'], note: problem };
  const latency = meanLatencyMs === undefined ? '' : `, ${duration(meanLatencyMs)}\u00a0a\u00a0call`;
  const figure: Tile['figure'] = isUp ? ['Up', 'good'] : ['Down', 'bad'];
  return { label: `Store: ${name}`, figure, note: counted(errors, 'error') + latency };
}

function workersTile(workers: WorkerView[]): Tile {
  const ready = workers.filter(({ state }) => state === 'ready').length;
  return {
    label: 'Workers ready',
    figure: [`${ready} of ${workers.length}`, ready < workers.length ? 'warn' : undefined],
    note: counted(sum(workers.map(({ restarts }) => restarts)), 'restart'),
  };
}

function jobsTile({ queues, problem, isMisconfigured }: JobsView): Tile {
  const label = 'Jobs in line';
  if (isMisconfigured) return { label, figure: ['Wrong set-up', 'bad'], note: 'see the queues below' };
  if (problem) return { label, figure: ['Unknown', 'bad'], note: 'the engine is away' };
  const queued = sum(queues.map(({ counts }) => counts.waiting + counts.delayed));
  return {
    label,
    figure: compact(queued),
    note: `${count(sum(queues.map(({ counts }) => counts.active)))} active`,
  };
}
