import type { IpAddress } from '../addresses/ip-address.js';
import type { MaybeAsync } from '../../base/scheduling/maybe-async.js';
import type { Untyped } from '../incoming-call.js';
import type { GeoSettings } from './geo-options.js';

/** Tells a client's country. `undefined` means that it is unknown; a failure rejects, and never throws. */
export interface CountrySource {
  /** Rejects if the source can't work, which stops the boot. */
  readonly ready?: Promise<unknown>;
  /** For a public address. */
  lookup?(address: IpAddress): MaybeAsync<string | undefined>;
  /** For a request that came from a trusted proxy. */
  fromProxy?(request: Untyped): string | undefined;
}

/** The countries that one `geoLocation` lets in. */
export class CountryRule {
  constructor(
    readonly settings: GeoSettings,
    readonly source: CountrySource,
  ) {}

  allows(country: string | undefined): boolean {
    const {
      allowedCountries,
      blockedCountries,
      unknown = allowedCountries ? 'block' : 'allow',
    } = this.settings;
    if (country === undefined) return unknown === 'allow';
    return !blockedCountries?.includes(country) && (allowedCountries?.includes(country) ?? true);
  }
}

/** A provider's answer as a code. XX and ZZ are how providers say that they don't know. */
export function countryCodeOf(answer: unknown): string | undefined {
  const code = typeof answer === 'string' ? answer.trim().toUpperCase() : '';
  return /^[A-Z]{2}$/.test(code) && code !== 'XX' && code !== 'ZZ' ? code : undefined;
}
