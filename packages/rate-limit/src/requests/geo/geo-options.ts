import { nearest } from '../../base/diagnostics/did-you-mean.js';
import { PenstockError } from '../../base/diagnostics/penstock-error.js';
import {
  conflictingOptions,
  invalidOption,
  type Check,
  type Checked,
} from '../../base/options/check-options.js';
import * as checks from '../../base/options/checks.js';
import type { Duration } from '../../base/options/duration.js';
import { checkHeaderName, checkMessage, checkStatus } from '../responses/response-options.js';
import type { Untyped } from '../incoming-call.js';

/** Where an address is. */
export interface GeoLocationResult {
  /** Two letters, by ISO 3166-1. */
  countryCode: string;
  country?: string;
  city?: string;
  lat?: number;
  lon?: number;
}

/** A source of countries of your own. */
export interface GeoLocationProvider {
  /** `null` if the address has no known country. It is never asked about a private address. */
  lookup(ip: string): Promise<GeoLocationResult | null> | GeoLocationResult | null;
}

/** Which countries may call, and how a client's is found. */
export interface GeoLocationOptions {
  /** Default: the inherited one, else `'internal'`, an offline database. */
  provider?: 'internal' | 'header' | 'ip-api' | 'custom';
  /** For `'internal'`: the path of an .mmdb file. Default: the optional data package. */
  database?: string;
  /** For `'header'`: the CDN's header, such as `cf-ipcountry`. It is believed only from a trusted proxy. */
  header?: string;
  /** For `'ip-api'`: the key of its paid service. No message shows it. */
  apiKey?: string;
  /** For `'ip-api'`. Default `http://ip-api.com`, or with `apiKey` `https://pro.ip-api.com`. */
  baseUrl?: string;
  /** For `'custom'`. */
  customProvider?: GeoLocationProvider;
  /** For `'ip-api'` and `'custom'`: a look-up that takes longer has failed. Default 2 seconds. */
  timeoutMs?: Duration;
  /** Only these may call. Two-letter codes, such as `'GB'`. */
  allowedCountries?: string | readonly string[];
  /** These may not call. */
  blockedCountries?: string | readonly string[];
  /** For an address with no country, or a failed look-up. Default: `'block'` with `allowedCountries`, else `'allow'`. */
  unknown?: 'allow' | 'block';
  /** Runs when a call is blocked. `country` is `undefined` if it is unknown. */
  onGeoBlock?: (ip: string, country: string | undefined, request: Untyped) => unknown;
  /** Text gives the body `{ statusCode, message }`; an object is the body. */
  message?: string | object;
  /** Default 403. */
  statusCode?: number | string;
}

/** Unicode has names for these, but they are no countries. */
const OTHER_REGIONS = ['EU', 'EZ', 'UN', 'QO', 'XA', 'XB', 'ZZ'];
let codesByName: Map<string, string> | undefined;

/** Every country's code by its English name, from the tables that Node ships. */
function countries(): Map<string, string> {
  if (codesByName) return codesByName;
  const names = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  const codes = letters
    .flatMap((first) => letters.map((second) => first + second))
    .filter((code) => names.of(code) && successorOf(code) === code && !OTHER_REGIONS.includes(code));
  return (codesByName = new Map(codes.map((code) => [names.of(code) as string, code])));
}

/** GB for UK, and today's code for a country that is gone. */
function successorOf(code: string): string | undefined {
  return /^[A-Z]{2}$/.test(code) ? new Intl.Locale(`und-${code}`).region : undefined;
}

const checkCountry: Check<string> = (value, place) => {
  const input = typeof value === 'string' ? value.trim().toUpperCase() : '';
  const codes = [...countries().values()];
  if (codes.includes(input)) return input;
  const byName = input.length > 3 ? countries().get(nearest(input, countries().keys()) ?? '') : undefined;
  const suggestion = codes.find((code) => code === successorOf(input)) ?? byName;
  throw invalidOption(place, value, 'a country\'s two-letter ISO 3166 code, such as "US"', suggestion);
};

const checkBaseUrl: Check<string> = (value, place) => {
  const input = typeof value === 'string' ? value.trim() : '';
  if (/^https?:\/\/[^?#]+$/i.test(input) && URL.canParse(input)) return input.replace(/\/+$/, '');
  throw invalidOption(place, value, 'an http or https URL without a query (a key goes in "apiKey")');
};

/** The error leaves out the value, which may be a mistyped secret. */
const checkApiKey: Check<string> = (value, { where, name }) => {
  if (typeof value === 'string' && /^[!-~]+$/.test(value.trim())) return value.trim();
  const message = `${where}: "${name}" must be the key of ip-api's paid service, as text without spaces.`;
  throw new PenstockError('PENSTOCK_INVALID_OPTION', message);
};

const sourceSchema = {
  provider: checks.oneOf('internal', 'header', 'ip-api', 'custom'),
  database: checks.text,
  header: checkHeaderName,
  baseUrl: checkBaseUrl,
  apiKey: checkApiKey,
  customProvider: checks.withMethods<GeoLocationProvider>('an object with a lookup(ip) method', 'lookup'),
};

const geoSchema = {
  ...sourceSchema,
  timeoutMs: checks.duration(),
  allowedCountries: checks.list(checkCountry),
  blockedCountries: checks.list(checkCountry),
  unknown: checks.oneOf('allow', 'block'),
  onGeoBlock: checks.func<NonNullable<GeoLocationOptions['onGeoBlock']>>(),
  message: checkMessage,
  statusCode: checkStatus,
};

export type GeoSettings = Checked<typeof geoSchema>;

const PROVIDER_OF = {
  database: 'internal',
  header: 'header',
  baseUrl: 'ip-api',
  apiKey: 'ip-api',
  customProvider: 'custom',
} as const;

/** An option that belongs to one provider implies it. */
export const checkGeoLocation: Check<GeoSettings> = (value, place) => {
  const geo = checks.object(geoSchema, { key: 'apiKey', token: 'apiKey' })(value, place);
  for (const [option, provider] of Object.entries(PROVIDER_OF)) {
    if (!(option in geo) || (geo.provider ??= provider) === provider) continue;
    const problem = `"${place.name}.${option}" is for the provider "${provider}", not "${geo.provider}".`;
    throw conflictingOptions(place.where, problem);
  }
  if (geo.allowedCountries?.length === 0) {
    const list = { ...place, name: `${place.name}.allowedCountries` };
    throw invalidOption(list, geo.allowedCountries, 'at least one country, or left out');
  }
  return geo;
};
