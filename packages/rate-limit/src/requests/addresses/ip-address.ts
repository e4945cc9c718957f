import { isIPv4 } from 'node:net';
import ipaddr from 'ipaddr.js';
import { RecentMap } from '../../base/recent-map.js';
import { ownCopy } from '../incoming-call.js';

/** An IPv6 address in brackets, with a zone and a port, stays below this. */
const MAX_LENGTH = 80;
const MAX_CACHED = 10_000;
const PRIVATE_RANGES = new Set(['private', 'loopback', 'linkLocal', 'uniqueLocal', 'carrierGradeNat']);

/** A parsed IP address. */
export class IpAddress {
  #parsed: ipaddr.IPv4 | ipaddr.IPv6 | undefined;

  constructor(
    /** The canonical form. */
    readonly text: string,
    /** The key that it is counted under: an IPv4 address itself, or an IPv6 address's subnet. */
    readonly key: string,
  ) {}

  get parsed(): ipaddr.IPv4 | ipaddr.IPv6 {
    return (this.#parsed ??= ipaddr.parse(this.text));
  }

  get isPrivate(): boolean {
    return PRIVATE_RANGES.has(this.parsed.range());
  }
}

/** Reads addresses as sockets and proxies write them, and remembers the recent ones. */
export class AddressParser {
  readonly #cache = new RecentMap<IpAddress>(MAX_CACHED);

  constructor(private readonly ipv6Subnet: number) {}

  parse(input: unknown): IpAddress | undefined {
    if (typeof input !== 'string' || input.length > MAX_LENGTH) return undefined;
    return this.#cache.get(input) ?? this.#remember(ownCopy(input));
  }

  #remember(input: string): IpAddress | undefined {
    const address = this.#read(input);
    return address && this.#cache.add(input, address);
  }

  #read(input: string): IpAddress | undefined {
    const plain = input.startsWith('::ffff:') ? input.slice(7) : input;
    if (isIPv4(plain)) return new IpAddress(plain, plain);

    const bare = bareAddress(input);
    if (!/[.:]/.test(bare) || !ipaddr.isValid(bare)) return undefined;
    const parsed = embeddedIpv4(ipaddr.parse(bare));
    const text = parsed.toString();
    if (parsed.kind() === 'ipv4' || this.ipv6Subnet === 128) return new IpAddress(text, text);
    const subnet = ipaddr.IPv6.networkAddressFromCIDR(`${text}/${this.ipv6Subnet}`);
    return new IpAddress(text, `${subnet.toString()}/${this.ipv6Subnet}`);
  }
}

/** Without brackets, port and zone, and without the zeros that pad an IPv4 address and would read as octal. */
function bareAddress(input: string): string {
  return input
    .trim()
    .replace(/^\[(.*)\](:\d+)?$/, '$1')
    .replace(/^([\d.]+):\d+$/, '$1')
    .replace(/%.*/, '')
    .replace(/(?<=^|:)\d+(\.\d+){3}$/, (quad) => quad.split('.').map(Number).join('.'));
}

/** The IPv4 address inside a mapped or NAT64 one. Otherwise all IPv4 clients would share a subnet. */
function embeddedIpv4(address: ipaddr.IPv4 | ipaddr.IPv6): ipaddr.IPv4 | ipaddr.IPv6 {
  const wraps = address.range() === 'ipv4Mapped' || address.range() === 'rfc6052';
  return wraps ? ipaddr.fromByteArray(address.toByteArray().slice(12)) : address;
}
