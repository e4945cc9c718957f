import { readFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { peerError } from '../../base/diagnostics/optional-peer.js';
import { messageOf, PenstockError } from '../../base/diagnostics/penstock-error.js';
import { show } from '../../base/diagnostics/show-value.js';
import type { IpAddress } from '../addresses/ip-address.js';
import type { MaybeAsync } from '../../base/scheduling/maybe-async.js';
import { countryCodeOf, type CountrySource } from './country-rule.js';

const DATA_PACKAGE = '@ip-location-db/geo-whois-asn-country-mmdb';
const DATA_FILE = 'geo-whois-asn-country.mmdb';
const FEATURE = 'The country provider "internal"';

/** As ip-location-db and IPinfo, or MaxMind and DB-IP, write it. */
interface CountryRecord {
  country_code?: string;
  country?: string | { iso_code?: string };
}

interface Database {
  readonly metadata: { ipVersion: number };
  get(ip: string): unknown;
}

/** Countries from an .mmdb file, which is read into memory once. */
export class DatabaseSource implements CountrySource {
  readonly ready: Promise<Database>;
  #database: Database | undefined;

  constructor(path: string | undefined, where: string) {
    this.ready = open(path, where).then((database) => (this.#database = database));
    // The boot awaits it later. Until then a failure must not be an unhandled rejection.
    this.ready.catch(() => {});
  }

  lookup(address: IpAddress): MaybeAsync<string | undefined> {
    if (!this.#database) return this.ready.then(() => this.lookup(address));
    // An IPv4 database would read the first 32 bits of an IPv6 address, and name some other country.
    if (this.#database.metadata.ipVersion === 4 && address.text.includes(':')) return undefined;
    try {
      const { country_code: code, country } = (this.#database.get(address.text) ?? {}) as CountryRecord;
      return countryCodeOf(code ?? (typeof country === 'object' ? country.iso_code : country));
    } catch (error) {
      return Promise.reject(error);
    }
  }
}

async function open(given: string | undefined, where: string): Promise<Database> {
  const { Reader } = await loadMmdb();
  const path = given ?? findDataFile();
  try {
    return new Reader(await readFile(path));
  } catch (cause) {
    const problem = `"geoLocation.database" must be an .mmdb file, but ${show(path)} can't be read as one`;
    throw new PenstockError('PENSTOCK_INVALID_OPTION', `${where}: ${problem} (${messageOf(cause)}).`, {
      cause,
    });
  }
}

async function loadMmdb(): Promise<typeof import('mmdb-lib')> {
  try {
    return await import('mmdb-lib');
  } catch (error) {
    throw peerError('mmdb-lib', FEATURE, error);
  }
}

/** The app installs the package, so it is looked for from the app's main file and its working directory. */
function findDataFile(): string {
  // Not imported, because webpack would replace it with a resolver that knows only the bundle.
  const { createRequire } = process.getBuiltinModule('node:module');
  let failure: unknown;
  for (const from of [resolve(process.argv[1] ?? 'main.js'), join(process.cwd(), 'main.js')]) {
    try {
      return createRequire(from).resolve(`${DATA_PACKAGE}/${DATA_FILE}`);
    } catch (error) {
      failure = error;
    }
  }
  throw peerError(DATA_PACKAGE, `${FEATURE}, without a "database",`, failure);
}
