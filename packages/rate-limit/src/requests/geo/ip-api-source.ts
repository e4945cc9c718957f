import { messageOf } from '../../base/diagnostics/penstock-error.js';
import { hours, minutes } from '../../base/options/duration.js';
import type { IpAddress } from '../addresses/ip-address.js';
import type { MaybeAsync } from '../../base/scheduling/maybe-async.js';
import { countryCodeOf, type CountrySource } from './country-rule.js';

const MAX_CACHED = 10_000;
const KEEP_MS = hours(1);
/** What the free service allows in a minute. Until it has said what is left, no more are in flight. */
const QUOTA = 45;
/** The paid service has no quota, so this only bounds the calls in flight. */
const PAID_QUOTA = 1000;
/** After a failure, calls don't each wait for their own timeout. */
const PAUSE_AFTER_FAILURE_MS = 5000;

/** Countries from ip-api.com, which bans a caller who keeps exceeding its quota. */
export class IpApiSource implements CountrySource {
  /** By client, so that the addresses of one IPv6 subnet take one look-up. A promise is one in flight. */
  readonly #cache = new Map<string, { country: MaybeAsync<string | undefined>; until: number }>();
  readonly #apiKey: string | undefined;
  #inFlight = 0;
  /** The calls that the service said were left, and when its minute ends. */
  #left = 0;
  #renewsAt = 0;

  constructor(
    private readonly baseUrl: string,
    private readonly timeoutMs: number,
    private readonly now: () => number = () => performance.now(),
    apiKey?: string,
  ) {
    this.#apiKey = apiKey && encodeURIComponent(apiKey);
  }

  lookup({ key, text }: IpAddress): MaybeAsync<string | undefined> {
    const cached = this.#cache.get(key);
    if (cached && cached.until > this.now()) return cached.country;
    if (this.now() >= this.#renewsAt) this.#left = this.#apiKey ? PAID_QUOTA : QUOTA;
    if (this.#inFlight >= this.#left) return Promise.reject(new Error('ip-api takes no more calls for now.'));

    const country = this.#ask(text);
    const entry = { country: country as MaybeAsync<string | undefined>, until: this.now() + KEEP_MS };
    this.#cache.delete(key);
    this.#cache.set(key, entry);
    if (this.#cache.size > MAX_CACHED) this.#cache.delete(this.#cache.keys().next().value as string);
    country.then(
      (code) => (entry.country = code),
      () => this.#cache.delete(key),
    );
    return country;
  }

  async #ask(ip: string): Promise<string | undefined> {
    this.#inFlight++;
    try {
      const query = `fields=status,message,countryCode${this.#apiKey ? `&key=${this.#apiKey}` : ''}`;
      const response = await fetch(`${this.baseUrl}/json/${ip}?${query}`, {
        signal: AbortSignal.timeout(Math.min(this.timeoutMs, minutes(1))),
        redirect: 'error',
      });
      this.#noteQuota(response);
      const body = await response.text();
      if (this.#apiKey && [401, 403].includes(response.status))
        throw new Error(`ip-api answered ${response.status}. Check "geoLocation.apiKey".`);
      if (!response.ok) throw new Error(`ip-api answered ${response.status}.`);
      const { status, countryCode } = JSON.parse(body) as { status?: unknown; countryCode?: unknown };
      return status === 'success' ? countryCodeOf(countryCode) : undefined;
    } catch (error) {
      if (this.#left > 0) this.#limitTo(0, PAUSE_AFTER_FAILURE_MS);
      throw withoutSecrets(error);
    } finally {
      this.#inFlight--;
    }
  }

  #noteQuota({ status, headers }: Response): void {
    const left = status === 429 ? 0 : Number.parseInt(headers.get('x-rl') ?? '');
    const seconds = Number.parseInt(headers.get('x-ttl') ?? '');
    if (left >= 0)
      this.#limitTo(left, seconds >= 0 ? Math.min(Math.max(seconds, 1) * 1000, hours(1)) : minutes(1));
  }

  /** Answers may overtake each other, so within one minute what is left only falls. */
  #limitTo(left: number, forMs: number): void {
    this.#left = this.now() < this.#renewsAt ? Math.min(this.#left, left) : left;
    if (this.#left === left) this.#renewsAt = this.now() + forMs;
  }
}

/** `fetch` may quote the URL, and `JSON.parse` the answer. Either may hold the key. */
function withoutSecrets(error: unknown): Error {
  const isUnreadable = (error as Error | undefined)?.name === 'SyntaxError';
  return new Error(
    isUnreadable ? 'ip-api gave no JSON.' : messageOf(error).replace(/https?:\/\/.*/is, '***'),
  );
}
