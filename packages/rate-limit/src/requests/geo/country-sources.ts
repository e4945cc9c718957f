import { conflictingOptions } from '../../base/options/check-options.js';
import { startTimer } from '../../base/scheduling/timers.js';
import { countryCodeOf, CountryRule, type CountrySource } from './country-rule.js';
import { DatabaseSource } from './database-source.js';
import type { GeoLocationProvider, GeoSettings } from './geo-options.js';
import { IpApiSource } from './ip-api-source.js';

/** Makes country rules. Those with the same provider share it, and so its cache and its quota. */
export class CountrySources {
  readonly #byName = new Map<string, CountrySource>();
  readonly #custom = new WeakMap<GeoLocationProvider, Map<string, CountrySource>>();

  /** `undefined` for settings that only name a provider, for routes to inherit. */
  ruleFor(settings: GeoSettings, where: string): CountryRule | undefined {
    const source = this.#sourceFor(settings, where);
    const blocksSomebody =
      settings.allowedCountries ?? settings.blockedCountries ?? settings.unknown === 'block';
    return blocksSomebody ? new CountryRule(settings, source) : undefined;
  }

  async ready(): Promise<void> {
    await Promise.all([...this.#byName.values()].map(({ ready }) => ready));
  }

  #sourceFor(settings: GeoSettings, where: string): CountrySource {
    const { provider = 'internal', database, header, customProvider } = settings;
    const { apiKey, timeoutMs = 2000 } = settings;
    const baseUrl = settings.baseUrl ?? (apiKey ? 'https://pro.ip-api.com' : 'http://ip-api.com');
    const lacks = (option: string): Error =>
      conflictingOptions(where, `the provider "${provider}" needs "geoLocation.${option}".`);

    switch (provider) {
      case 'internal':
        return getOrCreate(this.#byName, `internal ${database}`, () => new DatabaseSource(database, where));
      case 'ip-api':
        return getOrCreate(
          this.#byName,
          `ip-api ${baseUrl} ${apiKey}`,
          () => new IpApiSource(baseUrl, timeoutMs, undefined, apiKey),
        );
      case 'header':
        if (!header) throw lacks('header');
        return { fromProxy: (request) => countryCodeOf(request.headers?.[header]) };
      case 'custom': {
        if (!customProvider) throw lacks('customProvider');
        const sources = this.#custom.get(customProvider) ?? new Map<string, CountrySource>();
        this.#custom.set(customProvider, sources);
        return getOrCreate(sources, `${timeoutMs}`, () => customSource(customProvider, timeoutMs));
      }
    }
  }
}

function getOrCreate(
  sources: Map<string, CountrySource>,
  name: string,
  create: () => CountrySource,
): CountrySource {
  const source = sources.get(name) ?? create();
  sources.set(name, source);
  return source;
}

function customSource(provider: GeoLocationProvider, timeoutMs: number): CountrySource {
  const ask = async (ip: string): Promise<string | undefined> =>
    countryCodeOf((await provider.lookup(ip))?.countryCode);
  return {
    lookup: ({ text }) =>
      new Promise((resolve, reject) => {
        const timer = startTimer(timeoutMs, () => reject(new Error(`No answer for ${timeoutMs} ms.`)));
        void ask(text).then(resolve, reject).finally(timer.cancel);
      }),
  };
}
