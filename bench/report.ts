import { quantile, type Figures, type Row, type Target } from './row.js';

/** Each contender's rounds, in the order they ran. */
export type Results = Map<string, Figures[]>;

/** The row as a Markdown table: medians, how far the first figure's rounds spread, and the targets. */
export function report({ title, targets }: Row, results: Results): string {
  const columns = [...new Set([...results.values()].flatMap(([figures]) => Object.keys(figures)))];
  const lines = [...results].map(([name, rounds]) => {
    const first = rounds.map((figures) => figures[columns[0]]);
    const spread = (Math.max(...first) - Math.min(...first)) / 2 / quantile(first, 0.5);
    const medians = columns.map((column) =>
      format(
        quantile(
          rounds.map((figures) => figures[column]),
          0.5,
        ),
      ),
    );
    const verdicts = targets
      .filter(({ contender }) => contender === name)
      .map((target) => judge(target, results));
    return [name, medians[0], `±${Math.round(spread * 100)}%`, ...medians.slice(1), verdicts.join('; ')];
  });
  const head = ['', columns[0], 'spread', ...columns.slice(1), 'target'];
  const table = [head, head.map(() => '---'), ...lines].map((cells) => `| ${cells.join(' | ')} |`);
  return `### ${title}\n\n${table.join('\n')}\n`;
}

/** A target's value over the rounds. `best` is the contender that it is a ratio to, if it is one. */
export interface Outcome {
  best: string | undefined;
  median: number;
  lowest: number;
  highest: number;
}

/** A ratio is taken within each round, so that a machine that speeds up or slows down affects both sides. */
export function outcomeOf({ contender, over, figure }: Target, results: Results): Outcome {
  const valuesOf = (name: string): number[] =>
    (results.get(name) ?? []).map((figures) => figures[figure ?? Object.keys(figures)[0]]);
  const median = (values: number[]): number => quantile(values, 0.5);
  const best = over?.toSorted((a, b) => median(valuesOf(b)) - median(valuesOf(a)))[0];
  const values = valuesOf(contender).map((own, round) => own / (best ? valuesOf(best)[round] : 1));
  return { best, median: median(values), lowest: Math.min(...values), highest: Math.max(...values) };
}

function judge(target: Target, results: Results): string {
  const { figure, atLeast, atMost } = target;
  const { best, median, lowest, highest } = outcomeOf(target, results);
  const met = median >= (atLeast ?? -Infinity) && median <= (atMost ?? Infinity);
  const what = best
    ? `${format(median)}× ${figure ? `the ${figure} of ` : ''}${best}, rounds ${format(lowest)} to ${format(highest)}`
    : `${format(median)} ${figure}`;
  return `${what} (${atLeast === undefined ? `≤ ${atMost}` : `≥ ${atLeast}`}${met ? '' : ', **missed**'})`;
}

function format(value: number | undefined): string {
  return value === undefined ? '' : value.toLocaleString('en-US', { maximumSignificantDigits: 3 });
}
