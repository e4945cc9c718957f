import { figuresOf, judged, percent, type Figures } from './figures.js';
import { capacityOf, offer, type Call, type Connections, type Phase, type Work } from './paced-load.js';
import { PROTECTIONS, withServer, type Protection, type Setup } from './start-server.js';

const RECOVERY_MS = 2000;
/** For this long, under-pressure still acts on its sample of the warm-up. */
const SAMPLE_MS = 1000;
/** A generator that is later than this was starved, and so the server probably was. */
const MAX_LATE_MS = 100;
const COLUMNS = [
  'Route',
  'Protection',
  'In time',
  'p99',
  'No answer',
  'Critical, normal, low',
  'Wrongly shed',
  'In time at 10×',
];

const row = (cells: string[]): string => `| ${cells.join(' | ')} |`;
export const HEAD = `${row(COLUMNS)}\n${row(COLUMNS.map(() => '---'))}`;

/** The table's rows for one route and one kind of connection. The start of each overload is included. */
export async function* targets(
  work: Work,
  connections: Connections,
  protections: Protection[],
  setup: Setup,
  seconds: number,
): AsyncGenerator<string> {
  const capacity = await withServer(['none'], setup, (port) => capacityOf(port, work, connections));
  let route = `${work === 'cpu' ? 'CPU' : 'Pool'}, ${connections}${setup.inCluster ? ', cluster' : ''}: ${capacity}/s`;
  for (const protection of protections) {
    const phases = phasesOf(protection, capacity, seconds);
    const calls = await withServer([protection], setup, (port) => offer(port, work, connections, phases));
    const [healthy, triple, half = [], tenfold] = calls;
    const from = protection === 'under-pressure' ? SAMPLE_MS : 0;
    const wronglyShed = [
      ...healthy.filter(({ at }) => at >= from),
      ...half.filter(({ at }) => at >= RECOVERY_MS),
    ].filter(({ status }) => status === 503);
    yield row([
      route,
      PROTECTIONS[protection] + noteOnLateness([...healthy, ...triple]),
      ...judgeOverload(figuresOf(triple, phases[1].seconds), capacity),
      judged(`${wronglyShed.length}`, wronglyShed.length === 0),
      tenfold ? percent(figuresOf(tenfold, phases[3].seconds).served / capacity) : '',
    ]);
    route = '';
  }
}

function phasesOf(protection: Protection, capacity: number, seconds: number): Phase[] {
  const healthy = { perSecond: 0.7 * capacity, burst: 40 };
  // The others get no more phases, since they would still be working off the overload.
  if (protection !== 'penstock')
    return [
      { ...healthy, seconds: 2 },
      { perSecond: 3 * capacity, seconds: seconds / 2 },
    ];
  return [
    { ...healthy, seconds: 3 },
    { perSecond: 3 * capacity, seconds },
    { perSecond: 0.5 * capacity, seconds: 3 },
    { perSecond: 10 * capacity, seconds: 2 },
  ];
}

function judgeOverload({ served, p99Ms, unanswered, succeeded }: Figures, capacity: number): string[] {
  const { low, normal, critical } = succeeded;
  return [
    judged(percent(served / capacity), served >= 0.8 * capacity),
    judged(`${Math.round(p99Ms)} ms`, p99Ms < 400),
    judged(percent(unanswered), unanswered <= 0.01),
    judged(
      [critical, normal, low].map((share) => percent(share)).join(', '),
      critical >= 0.99 && low < normal / 2,
    ),
  ];
}

function noteOnLateness(calls: Call[]): string {
  const lateMs = calls.reduce((most, { sentLateMs = 0 }) => Math.max(most, sentLateMs), 0);
  return lateMs > MAX_LATE_MS ? ` (busy machine: calls left ${Math.round(lateMs)} ms late)` : '';
}
