import { servedPerSecond } from './figures.js';
import { offer, type Work } from './paced-load.js';
import { PROTECTIONS, withServer, type Protection, type Setup } from './start-server.js';

const TITLES = { cpu: '4 ms of CPU', pool: 'One of ten connections for 40 ms' };
const OFFERED = [200, 400, 1000];
const SECONDS = 2;
/** Each step counts from here, since a queue needs a while to make answers late. */
const SETTLED_MS = 1000;
const STYLES: Record<Protection, string> = {
  none: 'stroke="#6b7280" stroke-dasharray="2 4"',
  'under-pressure': 'stroke="#d1490b" stroke-dasharray="8 5"',
  penstock: 'stroke="#0b6bcb"',
};
const PLOT = { width: 330, height: 200, top: 44, maxOffered: 1000, maxServed: 300 };

/** Raises the load step by step, and draws the calls answered in time against the calls offered, as SVG. */
export async function chart(setup: Setup): Promise<string> {
  const panels = [await panel('cpu', setup, 64), await panel('pool', setup, 450)];
  const legend = Object.entries(PROTECTIONS).map(([protection, name], i) => {
    const x = 130 + i * 200;
    return (
      line(`${x},312 ${x + 28},312`, STYLES[protection as Protection]) + text(x + 34, 316, name, 'start')
    );
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 810 332" font-family="sans-serif" font-size="12" role="img">
<title>Calls answered within a second, against calls offered</title>
<rect width="810" height="332" fill="#fff"/>
<g transform="rotate(-90)">${text(-144, 20, 'answered in time, a second')}</g>
${[...panels, ...legend].join('\n')}
</svg>
`;
}

async function panel(work: Work, setup: Setup, left: number): Promise<string> {
  const x = (offered: number): number => Math.round(left + (offered / PLOT.maxOffered) * PLOT.width);
  const y = (served: number): number => Math.round(PLOT.top + (1 - served / PLOT.maxServed) * PLOT.height);
  const middle = x(PLOT.maxOffered / 2);
  const parts = [text(middle, 26, TITLES[work]), text(middle, y(0) + 38, 'calls offered, a second')];
  for (const served of [0, 100, 200, 300]) {
    parts.push(line(`${x(0)},${y(served)} ${x(PLOT.maxOffered)},${y(served)}`, 'stroke="#e5e7eb"', 1));
    parts.push(text(left - 8, y(served) + 4, served, 'end'));
  }
  for (const offered of [0, 250, 500, 750, 1000]) parts.push(text(x(offered), y(0) + 18, offered));

  const phases = OFFERED.map((perSecond) => ({ perSecond, seconds: SECONDS }));
  for (const protection of Object.keys(PROTECTIONS) as Protection[]) {
    const calls = await withServer([protection], setup, (port) => offer(port, work, 'open', phases));
    const points = calls.map(
      (each, i) => `${x(OFFERED[i])},${y(servedPerSecond(each, SETTLED_MS, SECONDS * 1000))}`,
    );
    parts.push(line(`${x(0)},${y(0)} ${points.join(' ')}`, STYLES[protection]));
  }
  return parts.join('\n');
}

function line(points: string, style: string, width = 2.5): string {
  return `<polyline points="${points}" fill="none" stroke-width="${width}" ${style}/>`;
}

function text(x: number, y: number, content: string | number, anchor = 'middle'): string {
  return `<text x="${x}" y="${y}" text-anchor="${anchor}" fill="#1f2937">${content}</text>`;
}
