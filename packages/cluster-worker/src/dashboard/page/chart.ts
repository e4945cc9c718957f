import uPlot from 'uplot';
import { fill, slot } from './dom.js';
import { clock, compact, count } from './format.js';

/** A young cluster's few points start at the right of this span, instead of being stretched. */
const SHORTEST_SPAN_SECONDS = 60;

/** There is no half job. */
const WHOLE_STEPS = Array.from({ length: 9 }, (_, power) =>
  [1, 2, 5].map((step) => step * 10 ** power),
).flat();

const colour = (name: string): string =>
  getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();

/** A good series and a bad one, such as allowed and refused calls. */
interface ChartData {
  /** Unix seconds. */
  times: number[];
  series: number[][];
  totals: number[];
  /** For a screen reader. */
  label: string;
}

/** Bars for counts in steps, in place of lines for rates. */
interface Bars {
  stepSeconds: number;
}

/** A card's chart. Its legend gives the totals, or the values at the time under the pointer. */
export class Chart {
  readonly #plot: uPlot;
  readonly #resizes: ResizeObserver;
  #data: ChartData | undefined;

  constructor(
    private readonly card: HTMLElement,
    private readonly bars?: Bars,
  ) {
    const frame = slot(card, 'chart');
    const size = (): { width: number; height: number } => ({
      width: frame.clientWidth,
      height: frame.clientHeight,
    });
    const hooks = { setCursor: [() => this.#showLegend()] };
    this.#plot = new uPlot({ ...size(), ...appearance(bars), hooks }, [[], [], []], frame);
    // The frame has no size while another view is shown.
    this.#resizes = new ResizeObserver(() => frame.clientWidth > 0 && this.#plot.setSize(size()));
    this.#resizes.observe(frame);
  }

  show(data: ChartData): void {
    this.#data = data;
    this.#plot.setData([data.times, ...data.series]);
    this.#showLegend();
    slot(this.card, 'chart').ariaLabel = data.label;
  }

  destroy(): void {
    this.#resizes.disconnect();
    this.#plot.destroy();
  }

  #showLegend(): void {
    if (!this.#data) return;
    const { series, totals } = this.#data;
    const point = this.#plot.cursor.idx;
    const pointed = (value = 0): string => (this.bars ? count(value) : `${compact(value)}/s`);
    const [good, bad] = point == null ? totals.map(count) : series.map((values) => pointed(values[point]));
    fill(this.card, { good, bad });
  }
}

/** Colours are functions, so that each redraw follows the theme. */
function appearance(bars: Bars | undefined): Omit<uPlot.Options, 'width' | 'height'> {
  const axis: uPlot.Axis = {
    stroke: () => colour('muted'),
    font: `11px ${getComputedStyle(document.body).fontFamily}`,
    ticks: { show: false },
    grid: { stroke: () => colour('line'), width: 1 },
  };
  const line = (name: string): uPlot.Series => ({
    stroke: () => colour(name),
    fill: (plot) => fading(plot, colour(name)),
    width: 1.75,
    points: { show: false },
  });
  const bar = (name: string, align: -1 | 1): uPlot.Series => ({
    fill: () => colour(name),
    width: 0,
    paths: uPlot.paths.bars?.({ align, size: [0.4] }),
    points: { show: false },
  });
  const margin = (bars?.stepSeconds ?? 0) / 2;
  return {
    padding: [14, 4, 0, 0],
    legend: { show: false },
    cursor: { y: false, drag: { x: false, y: false }, ...(bars && { points: { show: false } }) },
    series: bars ? [{}, bar('allowed', -1), bar('refused', 1)] : [{}, line('allowed'), line('refused')],
    scales: {
      x: {
        range: (_, first, last) => [Math.min(first, last - SHORTEST_SPAN_SECONDS) - margin, last + margin],
      },
      y: { range: (_, _lowest, highest) => [0, Math.max(2, highest * 1.1)] },
    },
    axes: [
      { ...axis, size: 26, space: bars ? 70 : 90, grid: { show: false }, values: timeLabels },
      {
        ...axis,
        size: 36,
        space: 30,
        ...(bars && { incrs: WHOLE_STEPS }),
        values: (_, ticks) => ticks.map(compact),
      },
    ],
  };
}

/** Flat fills would turn muddy where they overlap. */
function fading({ ctx, bbox }: uPlot, from: string): CanvasGradient {
  const gradient = ctx.createLinearGradient(0, bbox.top, 0, bbox.top + bbox.height);
  gradient.addColorStop(0, `${from}40`);
  gradient.addColorStop(1, `${from}00`);
  return gradient;
}

/** A label too near the right edge would be cut in half. */
function timeLabels(plot: uPlot, ticks: number[]): string[] {
  const width = plot.bbox.width / devicePixelRatio;
  return ticks.map((tick) => (plot.valToPos(tick, 'x') > width - 22 ? '' : clock(tick)));
}
