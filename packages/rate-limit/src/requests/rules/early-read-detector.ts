import { isThenable, type MaybeAsync } from '../../base/scheduling/maybe-async.js';
import { rawResponse, type Untyped, type IncomingCall } from '../incoming-call.js';
import type { Warnings } from '../../base/diagnostics/warnings.js';

/** Upload parsers set these after the guards, so waiting for the guards wouldn't help. */
const UPLOAD_FIELDS = ['body', 'file', 'files'];
/** `request.user`, but not `request.query.user`. */
const MENTIONS_USER = /(?<!\.\w+\??)\.user\b/;

/** How an option reads the request: its function, or the path that it follows. */
type Source = object | string;

/** Warns when a limit reads a field such as `request.user` that a guard sets only afterwards. */
export class EarlyReadDetector {
  /** For each source, the fields that were unset when it read them. Usually there are none, and nothing is watched. */
  readonly #missed = new Map<Source, string[]>();
  #hasWarned = false;

  constructor(private readonly warnings: Warnings) {}

  /** Returns what `read` returns. */
  watch<T>(option: string, source: Source, call: IncomingCall, read: () => MaybeAsync<T>): MaybeAsync<T> {
    if (this.#hasWarned || !call.response) return read();
    let result: MaybeAsync<T>;
    try {
      result = this.#missed.has(source) ? read() : this.#learn(source, call.request, read);
    } catch (error) {
      return this.#failed(option, source, call, error);
    }
    if (!this.#missed.get(source)?.length) return result;
    const check = (value: T): T => {
      const unset = this.#unsetFields(source, call);
      if (unset.length > 0) this.#checkAtEnd(option, unset, call);
      return value;
    };
    if (!isThenable(result)) return check(result);
    return Promise.resolve(result).then(check, (error) => this.#failed(option, source, call, error));
  }

  #unsetFields(source: Source, { request }: IncomingCall): string[] {
    return this.#missed.get(source)?.filter((field) => request[field] == null) ?? [];
  }

  /** The guards won't run after an error, so whether one sets the field can't be seen. */
  #failed(option: string, source: Source, call: IncomingCall, error: unknown): never {
    const [field] = this.#unsetFields(source, call);
    if (field !== undefined && Object(error).name === 'TypeError')
      this.#warn(`"${option}" read request.${field}, which was not set yet, and threw.`, call);
    throw error;
  }

  #learn<T>(source: Source, request: Untyped, read: () => T): T {
    // Watching misses a `user` that Fastify has set to null, or that is read after an `await`.
    const text = typeof source === 'string' ? `request.${source}` : String(source);
    const asked = new Set<string>(MENTIONS_USER.test(text) ? ['user'] : []);
    try {
      return noteInheritedReads(request, asked, read);
    } finally {
      const isMissed = (field: string): boolean =>
        field === 'user' || (request[field] == null && !UPLOAD_FIELDS.includes(field));
      this.#missed.set(source, [...asked].filter(isMissed));
    }
  }

  #checkAtEnd(option: string, unset: string[], call: IncomingCall): void {
    rawResponse(call.response).once?.('finish', () => {
      const field = unset.find((each) => call.request[each] != null);
      if (field === undefined) return;
      const problem = `"${option}" read request.${field} before it was set, so every caller counts as anonymous.`;
      this.#warn(problem, call);
    });
  }

  #warn(problem: string, { context }: IncomingCall): void {
    this.#hasWarned = true;
    const fix = context
      ? 'Set afterGuards: true on that limit, so that it waits for your guards.'
      : 'Place rateLimit() after your authentication. In Nest, use the module with afterGuards: true.';
    this.warnings.once('PENSTOCK_READ_BEFORE_GUARDS', `${problem} ${fix}`);
  }
}

/**
 * Adds to `fields` what `read` asks of the request that isn't the request's own. The request keeps its identity and
 * its answers. Changing a prototype is slow, so this is done once for each source.
 */
function noteInheritedReads<T>(request: object, fields: Set<string>, read: () => T): T {
  const prototype = Object.getPrototypeOf(request);
  const note = (field: string | symbol): unknown => typeof field === 'string' && fields.add(field);
  const observer = new Proxy(Object.create(prototype), {
    get: (target, field, receiver) => (note(field), Reflect.get(target, field, receiver)),
    has: (target, field) => (note(field), Reflect.has(target, field)),
  });
  Reflect.setPrototypeOf(request, observer);
  try {
    return read();
  } finally {
    Reflect.setPrototypeOf(request, prototype);
  }
}
