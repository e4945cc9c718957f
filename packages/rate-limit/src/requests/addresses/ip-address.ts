import { isIPv4 } from 'node:net';
import ipaddr from 'ipaddr.js';
import { ownCopy } from '../incoming-call.js';

/** An IPv6 address in brackets, with a zone and a port, stays below this. */
const MAX_LENGTH = 80;
const MAX_CACHED = 10_000;
const PRIVATE_RANGES = new Set(['private', 'loopback', 'linkLocal', 'uniqueLocal', 'carrierGradeNat']);

/** An IP address, however it was spelt. */
export class IpAddress {
  #parsed: ipaddr.IPv4 | ipaddr.IPv6 | undefined;

  constructor(
    /** Its one canonical spelling. */
    readonly text: string,
    /** Whom it counts as: an IPv4 address itself, or an IPv6 address's subnet. */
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
  readonly #cache = new Map<string, IpAddress>();

  constructor(private readonly ipv6Subnet: number) {}

  parse(spelt: unknown): IpAddress | undefined {
    if (typeof spelt !== 'string' || spelt.length > MAX_LENGTH) return undefined;
    return this.#cache.get(spelt) ?? this.#remember(ownCopy(spelt));
  }

  #remember(spelt: string): IpAddress | undefined {
    const address = this.#read(spelt);
    if (this.#cache.size >= MAX_CACHED) this.#cache.clear();
    if (address) this.#cache.set(spelt, address);
    return address;
  }

  #read(spelt: string): IpAddress | undefined {
    const plain = spelt.startsWith('::ffff:') ? spelt.slice(7) : spelt;
    if (isIPv4(plain)) return new IpAddress(plain, plain);

    const bare = undecorated(spelt);
    if (!/[.:]/.test(bare) || !ipaddr.isValid(bare)) return undefined;
    const parsed = unwrapped(ipaddr.parse(bare));
    const text = parsed.toString();
    if (parsed.kind() === 'ipv4' || this.ipv6Subnet === 128) return new IpAddress(text, text);
    const subnet = ipaddr.IPv6.networkAddressFromCIDR(`${text}/${this.ipv6Subnet}`);
    return new IpAddress(text, `${subnet.toString()}/${this.ipv6Subnet}`);
  }
}

/** Without brackets, port and zone, and without the zeros that pad an IPv4 address and would read as octal. */
function undecorated(spelt: string): string {
  return spelt
    .trim()
    .replace(/^\[(.*)\](:\d+)?$/, '$1')
    .replace(/^([\d.]+):\d+$/, '$1')
    .replace(/%.*/, '')
    .replace(/(?<=^|:)\d+(\.\d+){3}$/, (quad) => quad.split('.').map(Number).join('.'));
}

/** The IPv4 address inside a mapped or NAT64 one. Otherwise all IPv4 clients would share a subnet. */
function unwrapped(address: ipaddr.IPv4 | ipaddr.IPv6): ipaddr.IPv4 | ipaddr.IPv6 {
  const wraps = address.range() === 'ipv4Mapped' || address.range() === 'rfc6052';
  return wraps ? ipaddr.fromByteArray(address.toByteArray().slice(12)) : address;
}
