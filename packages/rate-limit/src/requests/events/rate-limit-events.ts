import { RecentMap } from '../../base/recent-map.js';
import { storedKey } from '../../limiter/stored-key.js';
import type { IpAddress } from '../addresses/ip-address.js';
import type { Charge } from '../rules/charge.js';
import type { RateLimitEvent } from './event-types.js';
import { hashedKey, isAddressKey } from '../rules/keys.js';
import type { IncomingCall } from '../incoming-call.js';

/** At least this many of the latest masked keys can be unmasked. */
const MASKED_KEYS_KEPT = 1000;
/** Shorter text may appear in a header by chance. */
const SHORTEST_SECRET = 8;

/** Tells listeners what happens. With none, no event is even made. */
export class RateLimitEvents {
  readonly #listeners = new Set<(event: RateLimitEvent) => void>();
  /** The keys that were lately shown as a hash although they are stored as they are. */
  readonly #masked = new RecentMap<string>(2 * MASKED_KEYS_KEPT);

  /** Returns the function that unsubscribes. */
  subscribe(listener: (event: RateLimitEvent) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  emit(event: RateLimitEvent): void {
    for (const listener of this.#listeners) listener(event);
  }

  refused({ rule, key, verdict }: Charge, call: IncomingCall, address: IpAddress | undefined): void {
    if (this.#listeners.size === 0) return;
    const stored = storedKey(key);
    const isGenerated = typeof rule.plan.key === 'function' || (call.tracker && !rule.plan.hasOwnKey);
    const isSecret = isGenerated && !isAddressKey(key, address) && isFromHeader(stored, call);
    const shown = isSecret ? this.#mask(stored) : stored;
    const dryRun = rule.settings.dryRun ?? false;
    this.emit({ type: 'refused', budget: rule.budget.name, key: shown, decision: verdict, dryRun });
  }

  /** The stored key behind a shown one. */
  unmask(shown: string): string {
    return this.#masked.get(shown) ?? shown;
  }

  #mask(key: string): string {
    const shown = hashedKey(key);
    if (this.#masked.get(shown) === undefined) this.#masked.add(shown, key);
    return shown;
  }
}

/** A user's function may have made its key from a header, or from a token or a cookie within one. */
function isFromHeader(key: string, { request }: IncomingCall): boolean {
  return Object.values(request.headers ?? {})
    .flatMap((value) => [String(value), ...String(value).split(/[\s;,=]+/)])
    .some((part) => part === key || containsSecret(key, part) || containsSecret(part, key));
}

function containsSecret(text: string, secret: string): boolean {
  return secret.length >= SHORTEST_SECRET && text.includes(secret);
}
