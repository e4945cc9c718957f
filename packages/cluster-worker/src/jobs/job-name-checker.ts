import {
  didYouMean,
  nearest,
  PenstockError,
  startTimer,
  withCode,
  type Logger,
} from '@penstock/rate-limit/internal-base';
import { checkName } from './arguments.js';
import type { Engine } from './engine.js';
import type { JobName } from './job.js';

const MAX_NAMES = 1000;
/** The process that handles a name may still be starting. */
const GRACE_MS = 3000;

/** The names that this process has added jobs under. Each is checked once, and warned about at most once. */
export class JobNameChecker {
  readonly #names = new Set<unknown>();

  constructor(
    private readonly engine: Engine,
    private readonly logger: Logger,
    private readonly isHandledHere: (name: string) => boolean,
  ) {}

  check(where: string, job: JobName): string {
    const given = typeof job === 'string' ? job : job?.name;
    if (this.#names.has(given)) return given;

    const name = checkName(where, job);
    if (this.#names.size >= MAX_NAMES) {
      const message = `${where}: this process has used ${MAX_NAMES} job names. Put what varies in the data or the id.`;
      throw new PenstockError('PENSTOCK_TOO_MANY_JOB_NAMES', message);
    }
    this.#names.add(name);
    // An error of the engine can be ignored here, because `add` reports it too.
    startTimer(GRACE_MS, () => void this.#warnIfUnhandled(name).catch(() => {}));
    return name;
  }

  async #warnIfUnhandled(name: string): Promise<void> {
    if (this.isHandledHere(name) || !(await this.engine.isUnhandled(name))) return;
    const others = (await this.engine.names()).filter((other) => other !== name);
    const problem = `No process handles job ${JSON.stringify(name)}, so it waits.`;
    this.logger.warn(withCode('PENSTOCK_JOB_UNHANDLED', problem + didYouMean(nearest(name, others))));
  }
}
