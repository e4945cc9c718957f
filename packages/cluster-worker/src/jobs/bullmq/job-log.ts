import { LinkedQueue } from '@penstock/rate-limit/internal-base';
import { MAX_LOG_LINES } from '../engine.js';
import type { BullmqConnection } from './connection/bullmq-connection.js';
import { isOutage } from './connection/server-errors.js';

/** Goes before a user's line that begins like one of Penstock's notes, or like this. */
const ESCAPE = 'penstock/line ';
const RESERVED = 'penstock/';
/** Leaves room for the notes among the lines. */
const KEPT_ROWS = MAX_LOG_LINES + 100;

/** The users' lines among the rows of a job's log. */
export function linesOf(rows: string[]): string[] {
  return rows
    .filter((row) => !row.startsWith(RESERVED) || row.startsWith(ESCAPE))
    .slice(-MAX_LOG_LINES)
    .map((row) => (row.startsWith(ESCAPE) ? row.slice(ESCAPE.length) : row));
}

/** Writes one attempt's lines in order, as many at a time as have gathered. */
export class LogWriter {
  /** Set while lines are being written. It lasts through an outage, and never rejects. */
  writing: Promise<void> | undefined;
  readonly #unwritten = new LinkedQueue<string>();

  constructor(
    private readonly connection: BullmqConnection,
    private readonly name: string,
    private readonly storedId: string,
  ) {}

  add(line: string): void {
    this.#unwritten.join(line.startsWith(RESERVED) ? ESCAPE + line : line);
    if (this.#unwritten.size > MAX_LOG_LINES) this.#unwritten.shift();
    this.writing ??= this.#writeAll();
  }

  async #writeAll(): Promise<void> {
    // The handler may log more before it next waits.
    await Promise.resolve();
    while (this.#unwritten.size > 0) {
      const rows = Array.from({ length: this.#unwritten.size }, () => this.#unwritten.shift() as string);
      await this.connection.keepTrying(
        () => this.#write(rows),
        () => true,
      );
    }
    this.writing = undefined;
  }

  async #write(rows: string[]): Promise<void> {
    try {
      await this.connection.call(this.name, (_, commands) =>
        commands.appendLog(this.storedId, rows, KEPT_ROWS),
      );
    } catch (error) {
      if (isOutage(error)) throw error;
      this.connection.report(error);
    }
  }
}
