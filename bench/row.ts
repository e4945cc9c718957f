/** What one round measured, by the name of its column. The first is the one that targets compare by default. */
export type Figures = Record<string, number>;

/** Does the row's work once. It throws if an answer was wrong. */
export type Round = () => Promise<Figures>;

/** Runs in a process of its own. `url` is the row's server, if it has one. */
export type Contender = (url: string) => Round | Promise<Round>;

export interface Target {
  contender: string;
  /** The ratio is to the best of these. Without any, the figure itself is the target. */
  over?: string[];
  figure?: string;
  atLeast?: number;
  atMost?: number;
}

export interface Row {
  title: string;
  server?: 'redis' | 'redis-cluster' | 'postgres' | 'mariadb';
  contenders: Record<string, Contender>;
  targets: Target[];
  /** For rows whose rounds are long. */
  maxRounds?: number;
}

export function check(what: string, actual: unknown, expected: unknown): void {
  if (actual !== expected) throw new Error(`Wrong answer: ${what} should be ${expected}, but is ${actual}.`);
}

export function quantile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.round((values.length - 1) * share)];
}
