import { outcomeOf, type Outcome, type Results } from './report.js';
import type { Row } from './row.js';

/** Each is the first target of its row that has this contender, and is a ratio to this peer among others. */
export const HEADLINES = [
  ['Redis, 128 calls in flight', 'redis', 'Penstock fixed-window', 'rate-limiter-flexible'],
  ['Redis, 1 call in flight', 'redis-lone', 'Penstock fixed-window', 'rate-limiter-flexible'],
  ['Redis Cluster, 3 shards', 'redis-cluster', 'Penstock fixed-window', 'rate-limiter-flexible'],
  ['PostgreSQL, 500 keys', 'postgres', 'Penstock, 500 keys', 'rate-limiter-flexible, 500 keys'],
  ['Workers of one machine', 'cluster', 'Penstock', 'rate-limiter-flexible'],
  ['Memory, await consume', 'await', 'Penstock', 'express-rate-limit'],
  ['Empty jobs, embedded', 'jobs', 'Penstock', 'piscina'],
].map(([label, row, contender, peer]) => ({ label, row, contender, peer }));

const WIDTH = 810;
const PLOT = { left: 250, width: 430, top: 44, lineHeight: 42 };
const [INK, GREY, BLUE, ORANGE] = ['#1f2937', '#6b7280', '#7db4ec', '#f3a683'];

interface Bar extends Outcome {
  label: string;
}

/** The headline rows among those measured, as SVG. It has a background of its own, for dark pages. */
export function chart(measured: Map<string, [Row, Results]>, machine: string): string {
  const bars = barsOf(measured);
  const most = Math.ceil(Math.max(1, ...bars.map(({ highest }) => highest)));
  const x = (ratio: number): number => Math.round(PLOT.left + (ratio / most) * PLOT.width);
  const bottom = PLOT.top + bars.length * PLOT.lineHeight;
  const height = bottom + 56;

  const ticks = Array.from({ length: most + 1 }, (_, ratio) => ratio).filter(
    (ratio) => ratio === 1 || ratio % Math.ceil(most / 12) === 0,
  );
  const parts = [
    text(WIDTH / 2, 26, "Penstock's speed, as a multiple of the fastest peer's", 'middle', INK, 15),
    ...ticks.map((ratio) => path(`M${x(ratio)} ${PLOT.top}V${bottom}`, '#e5e7eb')),
    ...ticks.map((ratio) => text(x(ratio), bottom + 16, `${ratio}×`, 'middle')),
    ...bars.flatMap((bar, i) => drawBar(bar, x, PLOT.top + (i + 0.5) * PLOT.lineHeight)),
    path(`M${x(1)} ${PLOT.top}V${bottom}`, GREY, 'stroke-dasharray="4 3"'),
    text(WIDTH / 2, height - 14, `The median round, and the lowest to the highest. ${machine}`, 'middle'),
  ];
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" role="img">
<title>Penstock's speed, as a multiple of the fastest peer's</title>
<rect width="${WIDTH}" height="${height}" rx="6" fill="#fff"/>
${parts.join('\n')}
</svg>
`;
}

function barsOf(measured: Map<string, [Row, Results]>): Bar[] {
  return HEADLINES.flatMap(({ label, row: name, contender, peer }) => {
    const [row, results] = measured.get(name) ?? [];
    if (!row || !results) return [];
    const target = row.targets.find((each) => each.contender === contender && each.over?.includes(peer));
    if (!target) throw new Error(`The row ${name} doesn't compare ${contender} with ${peer}.`);
    return { label, ...outcomeOf(target, results) };
  });
}

function drawBar(bar: Bar, x: (ratio: number) => number, y: number): string[] {
  const { label, best, median, lowest, highest } = bar;
  const figure = (ratio: number): string => ratio.toFixed(ratio < 2 ? 2 : 1);
  return [
    text(PLOT.left - 12, y - 2, label, 'end', INK, 13),
    text(PLOT.left - 12, y + 13, best ?? '', 'end'),
    path(`M${x(0)} ${y}H${x(median)}`, median < 1 ? ORANGE : BLUE, 'stroke-width="20"'),
    path(`M${x(lowest)} ${y - 5}v10m0 -5H${x(highest)}m0 -5v10`, INK),
    text(x(highest) + 8, y + 4, `${figure(median)}× (${figure(lowest)}–${figure(highest)})`, 'start', INK),
  ];
}

function path(steps: string, colour: string, style = ''): string {
  return `<path d="${steps}" fill="none" stroke="${colour}" ${style}/>`;
}

function text(x: number, y: number, content: string, anchor: string, colour = GREY, size = 12): string {
  const escaped = content.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `<text x="${x}" y="${y}" text-anchor="${anchor}" font-size="${size}" fill="${colour}">${escaped}</text>`;
}
