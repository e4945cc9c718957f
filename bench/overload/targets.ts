import { figuresOf, percent, table, verdict, type Figures } from './figures.js';
import { capacityOf, offer, type Connections, type Phase, type Work } from './paced-load.js';
import { PROTECTIONS, withServer, type Protection, type Setup } from './start-server.js';

export const WORK = { cpu: '4 ms of CPU', pool: 'One of ten connections for 40 ms' };
const RECOVERY_MS = 2000;
const MAX_LATE_MS = 100;

/** The table of targets, for one route and one kind of connection. The start of each overload is included. */
export async function targets(
  work: Work,
  connections: Connections,
  protections: Protection[],
  setup: Setup,
  seconds: number,
): Promise<string> {
  const capacity = await withServer('none', setup, (port) => capacityOf(port, work, connections));
  const rows: string[][] = [];
  for (const protection of protections) {
    const isOurs = protection === 'penstock';
    const phases: Phase[] = [
      { perSecond: 0.7 * capacity, seconds: isOurs ? Math.ceil(seconds / 2) : 2, burst: 40 },
      { perSecond: 3 * capacity, seconds: isOurs ? seconds : seconds / 2 },
      // The others would still be working off the overload.
      ...(isOurs
        ? [
            { perSecond: 0.5 * capacity, seconds: 4 },
            { perSecond: 10 * capacity, seconds: 2 },
          ]
        : []),
    ];
    const calls = await withServer(protection, setup, (port) => offer(port, work, connections, phases));
    const [healthy, triple, , tenfold] = calls.map((each, i) => figuresOf(each, phases[i].seconds));
    const name = PROTECTIONS[protection];
    rows.push([name, '70%, with bursts', verdict(`${healthy.shed} shed`, healthy.shed === 0)]);
    rows.push([name, 'three times', judgeOverload(triple, capacity).join('; ')]);
    const lateMs = Math.round(
      Math.max(
        ...calls
          .slice(0, 2)
          .flat()
          .map(({ sentLateMs = 0 }) => sentLateMs),
      ),
    );
    if (lateMs > MAX_LATE_MS)
      rows.push([name, '', `**the machine was busy**: calls were sent up to ${lateMs} ms late`]);
    if (!isOurs) continue;

    const { shed } = figuresOf(
      calls[2].filter(({ at }) => at >= RECOVERY_MS),
      2,
    );
    rows.push([name, 'back to half', verdict(`${shed} shed after two seconds`, shed === 0)]);
    rows.push([name, 'ten times', judgeOverload(tenfold, capacity, (text) => text).join('; ')]);
  }
  return table(
    `${WORK[work]}, over ${connections} connections: ${capacity} calls a second`,
    ['protection', 'load', 'result'],
    rows,
  );
}

function judgeOverload(
  { served, p99Ms, unanswered, succeeded }: Figures,
  capacity: number,
  judge = verdict,
): string[] {
  const { low, normal, critical } = succeeded;
  return [
    judge(`${percent(served / capacity)} of the capacity in time`, served >= 0.8 * capacity),
    judge(`p99 ${Math.round(p99Ms)} ms`, p99Ms < 400),
    judge(`${percent(unanswered)} unanswered`, unanswered <= 0.01),
    judge(`${percent(critical)} of critical`, critical >= 0.99),
    judge(`${percent(low)} of low, ${percent(normal)} of normal`, low < normal / 2),
  ];
}
