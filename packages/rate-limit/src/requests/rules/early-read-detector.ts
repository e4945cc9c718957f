import { andThen, type MaybeAsync } from '../../base/scheduling/maybe-async.js';
import { rawResponse, type Untyped, type IncomingCall } from '../incoming-call.js';
import type { Warnings } from '../events/warnings.js';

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
    const result = this.#missed.has(source) ? read() : this.#learn(source, call.request, read);
    const fields = this.#missed.get(source);
    if (!fields?.length) return result;
    return andThen(result, (value) => {
      const unset = fields.filter((field) => call.request[field] == null);
      if (unset.length > 0) this.#checkAtEnd(option, unset, call);
      return value;
    });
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

  #checkAtEnd(option: string, unset: string[], { request, response, context }: IncomingCall): void {
    rawResponse(response).once?.('finish', () => {
      const field = unset.find((each) => request[each] != null);
      if (field === undefined) return;
      this.#hasWarned = true;
      const fix = context
        ? 'Set afterGuards: true on that limit, so that it waits for your guards.'
        : 'Place rateLimit() after your authentication. In Nest, use the module with afterGuards: true.';
      const problem = `"${option}" read request.${field} before it was set, so every caller counts as anonymous.`;
      this.warnings.once('PENSTOCK_READ_BEFORE_GUARDS', `${problem} ${fix}`);
    });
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
