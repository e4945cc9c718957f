import { messageOf } from '../../base/diagnostics/penstock-error.js';
import type { IpAddress } from './ip-address.js';
import { hasLostAddress, type ClientAddresses } from './client-address.js';
import type { IpRanges } from './ip-ranges.js';
import { finalRefusal, type Refusal } from '../responses/refusal.js';
import type { RateLimitEvents } from '../events/rate-limit-events.js';
import type { CountryRule, CountrySource } from '../geo/country-rule.js';
import { andThen, firstResult, isThenable, type MaybeAsync } from '../../base/scheduling/maybe-async.js';
import type { AccessRule } from '../rules/rule-inheritance.js';
import type { IncomingCall } from '../incoming-call.js';
import type { Warnings } from '../../base/diagnostics/warnings.js';

/** Stands for the country of a client on the app's own network. */
const LOCAL = Symbol('local');

type Country = string | typeof LOCAL | undefined;

/** Applies deny lists and country rules, before any limit is charged. */
export class AddressFilter {
  constructor(
    private readonly clients: ClientAddresses,
    private readonly events: RateLimitEvents,
    private readonly warnings: Warnings,
  ) {}

  check(
    accessRules: readonly AccessRule[],
    allowLists: readonly IpRanges[],
    call: IncomingCall,
    address: IpAddress | undefined,
  ): MaybeAsync<Refusal | undefined> {
    if (!address && call.mayBeAnonymous) return undefined;
    // A closed connection has no address, but the handler would still run. Refuse it, so that it can't bypass the rules.
    const hasHungUp = !address && hasLostAddress(call.request);
    if (accessRules.some(({ denyList, dryRun }) => !dryRun && (hasHungUp || denyList?.has(address))))
      return finalRefusal('accessRule', 403, 'Forbidden');
    if (allowLists.some((list) => list.has(address))) return undefined;

    const found = new Map<CountrySource, MaybeAsync<Country>>();
    return firstResult(accessRules, ({ countries, dryRun }) => {
      if (!countries) return undefined;
      const { source } = countries;
      if (!found.has(source)) found.set(source, this.#locate(source, call, address));
      return andThen(found.get(source), (country) => {
        if (country === LOCAL || countries.allows(country)) return undefined;
        this.events.emit({ type: 'geo-blocked', ip: address?.text, country, dryRun });
        return dryRun ? undefined : this.#block(countries, country, call, address);
      });
    });
  }

  #locate(
    source: CountrySource,
    { request }: IncomingCall,
    address: IpAddress | undefined,
  ): MaybeAsync<Country> {
    const fromProxy =
      source.fromProxy && this.clients.isViaTrustedProxy(request) ? source.fromProxy(request) : undefined;
    if (fromProxy || !address) return fromProxy;
    if (address.isPrivate) return this.clients.mayHideClient(request) ? undefined : LOCAL;

    const country = source.lookup?.(address);
    if (!isThenable(country)) return country;
    return country.then(undefined, (error: unknown) => {
      const problem = `A country look-up failed, so the "unknown" option decides: ${JSON.stringify(messageOf(error))}`;
      this.warnings.once('PENSTOCK_GEO_LOOKUP_FAILED', problem);
      return undefined;
    });
  }

  #block(
    { settings }: CountryRule,
    country: string | undefined,
    { request }: IncomingCall,
    address: IpAddress | undefined,
  ): MaybeAsync<Refusal> {
    const { onGeoBlock, statusCode = 403, message = 'Not available in your country' } = settings;
    return andThen(onGeoBlock?.(address?.text ?? 'unknown', country, request), () =>
      finalRefusal('accessRule', statusCode, message),
    );
  }
}
