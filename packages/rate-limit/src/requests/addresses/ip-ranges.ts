import { isIP } from 'node:net';
import ipaddr from 'ipaddr.js';
import { nearest } from '../../base/diagnostics/did-you-mean.js';
import { invalidOption, type Check } from '../../base/options/check-options.js';
import * as checks from '../../base/options/checks.js';
import type { IpAddress } from './ip-address.js';

type Range = [network: ipaddr.IPv4 | ipaddr.IPv6, bits: number];

/** The names that Express and Fastify know. */
const NAMED = new Map([
  ['loopback', ['127.0.0.0/8', '::1/128']],
  ['linklocal', ['169.254.0.0/16', 'fe80::/10']],
  ['uniquelocal', ['10.0.0.0/8', '172.16.0.0/12', '192.168.0.0/16', 'fc00::/7']],
]);

/** Addresses and CIDR ranges. */
export class IpRanges {
  /** Long lists are mostly single addresses, which take one look-up together. */
  readonly #singles = new Set<string>();
  readonly #ranges: Range[] = [];

  constructor(ranges: readonly Range[]) {
    for (const [network, bits] of ranges) {
      if (bits === network.toByteArray().length * 8) this.#singles.add(network.toString());
      else this.#ranges.push([network, bits]);
    }
  }

  has(address: IpAddress | undefined): boolean {
    if (!address) return false;
    return (
      this.#singles.has(address.text) ||
      this.#ranges.some(
        ([network, bits]) => network.kind() === address.parsed.kind() && address.parsed.match(network, bits),
      )
    );
  }
}

const checkRange: Check<Range[]> = (value, place) => {
  const input = typeof value === 'string' ? value.trim().toLowerCase() : '';
  const named = NAMED.get(input);
  if (named) return named.map((range) => ipaddr.parseCIDR(range));

  const [, host = '', prefix] = /^([^/%]+)(?:\/(\d{1,3}))?$/.exec(input) ?? [];
  if (!isIP(host) || !ipaddr.isValid(host)) {
    const suggestion = input === 'localhost' ? 'loopback' : nearest(input, NAMED.keys());
    throw invalidOption(place, value, 'an address or a CIDR range, such as "10.0.0.0/8"', suggestion);
  }
  const size = isIP(host) === 4 ? 32 : 128;
  const bits = Number(prefix ?? size);
  if (bits > size) throw invalidOption(place, value, `a range of /0 to /${size}`, `${host}/${size}`);

  const network = ipaddr.parse(host);
  const isMapped = network.range() === 'ipv4Mapped' && bits >= 96;
  return [isMapped ? [ipaddr.process(host), bits - 96] : [network, bits]];
};

export const checkRanges: Check<IpRanges> = (value, place) =>
  new IpRanges(checks.list(checkRange)(value, place).flat());
