import type { IncomingMessage } from 'node:http';
import proxyAddr from 'proxy-addr';
import { invalidOption, type Check } from '../../base/options/check-options.js';
import * as checks from '../../base/options/checks.js';
import type { Untyped } from '../incoming-call.js';
import type { Warnings } from '../../base/diagnostics/warnings.js';
import { addressHeaderIn, FORWARDED_FOR, hopsIn } from './address-headers.js';
import { AddressParser, type IpAddress } from './ip-address.js';
import { checkRanges, type IpRanges } from './ip-ranges.js';

export const checkTrustProxy: Check<number | IpRanges> = (value, place) => {
  const input = typeof value === 'object' ? '' : String(value).trim().toLowerCase();
  if (input === 'false') return 0;
  if (input === 'true') {
    const allowed =
      'the number of your proxies or their ranges (trusting all lets a client pick its address)';
    throw invalidOption(place, value, allowed, '1');
  }
  const isCount = typeof value === 'number' || /^-?\d+$/.test(input);
  return isCount ? checks.number({ whole: true })(value, place) : checkRanges(value, place);
};

/** Whether an address is a proxy of ours. The peer is hop 0. */
type Trust = (input: string, hop: number) => boolean;

/** Finds the client's address. Only trusted proxies' headers are used. */
export class ClientAddresses {
  readonly parser: AddressParser;
  readonly #trusts: Trust | undefined;

  constructor(
    trustProxy: number | IpRanges | undefined,
    ipv6Subnet: number,
    private readonly warnings: Warnings,
    private readonly addressHeader?: string,
  ) {
    this.parser = new AddressParser(ipv6Subnet);
    if (typeof trustProxy === 'number') this.#trusts = (_, hop) => hop < trustProxy;
    else if (trustProxy) this.#trusts = (input) => trustProxy.has(this.parser.parse(input));
  }

  addressOf(request: Untyped): IpAddress | undefined {
    const forwardedFor: unknown = request.headers?.['x-forwarded-for'];
    if (!this.#trusts) {
      const ip = request.ip ?? peerOf(request);
      if (forwardedFor !== undefined) this.#warnOfProxy(request, ip);
      else this.#warnOfUnreadHeader(request, ip);
      return this.parser.parse(ip);
    }
    if (this.addressHeader) return this.parser.parse(this.#fromHeader(request, this.#trusts));
    if (forwardedFor === undefined) {
      this.#warnOfUnreadHeader(request, peerOf(request));
      return this.parser.parse(peerOf(request));
    }
    const hops = {
      headers: { 'x-forwarded-for': String(forwardedFor) },
      socket: { remoteAddress: peerOf(request) },
    };
    return this.parser.parse(proxyAddr(hops as unknown as IncomingMessage, this.#trusts));
  }

  /** Whether the request was handed over by a proxy that we, or else the framework, trust. */
  isViaTrustedProxy(request: Untyped): boolean {
    const peer = peerOf(request);
    return this.#trusts ? this.#trusts(peer, 0) : (request.ip ?? peer) !== peer;
  }

  /** Whether a private address may be just a proxy, with somebody else behind it. */
  mayHideClient(request: Untyped): boolean {
    const header = this.addressHeader ?? FORWARDED_FOR;
    if (request.headers?.[header] === undefined) return addressHeaderIn(request.headers) !== undefined;
    if (!this.isViaTrustedProxy(request)) return true;
    const hops = this.#hopsOf(request);
    return hops.length === 0 || !hops.every((hop) => this.parser.parse(hop)?.isPrivate);
  }

  #hopsOf({ headers }: Untyped): string[] {
    const header = this.addressHeader ?? FORWARDED_FOR;
    return hopsIn(header, String(headers?.[header] ?? ''));
  }

  /** The nearest address in `addressHeader` that is no trusted proxy's. What comes before it, the client wrote. */
  #fromHeader(request: Untyped, trusts: Trust): string {
    const peer = peerOf(request);
    if (!trusts(peer, 0)) return peer;
    const hops = this.#hopsOf(request);
    if (hops.length === 0) this.#warnOfUnreadHeader(request, peer);
    return hops.find((hop, i) => !trusts(hop, i + 1)) ?? hops.at(-1) ?? peer;
  }

  /** For a request that lacks the header that we read, and so counts as `ip`. */
  #warnOfUnreadHeader(request: Untyped, ip: string): void {
    const sent = addressHeaderIn(request.headers);
    if (!sent || sent === this.addressHeader) return;
    // A peer that isn't trusted is a client, and an app that has set `request.ip` itself needs no advice.
    if (ip !== peerOf(request) || this.#trusts?.(ip, 0) === false) return;
    const problem = `A request has the header "${sent}" but no "${this.addressHeader ?? FORWARDED_FOR}".`;
    const fix = `${this.#trusts ? '' : 'trustProxy and '}addressHeader: "${sent}"`;
    this.warnings.once(
      'PENSTOCK_UNREAD_ADDRESS_HEADER',
      `${problem} If your proxy writes that header, all clients share one budget until you set ${fix}.`,
    );
  }

  #warnOfProxy(request: Untyped, ip: string): void {
    if (request.app?.get?.('trust proxy') === true) {
      this.warnings.once(
        'PENSTOCK_TRUSTS_EVERY_PROXY',
        'Express trusts every proxy, so a client can pick its address. Set trustProxy to the number of your proxies.',
      );
    } else if (ip === peerOf(request)) {
      this.warnings.once(
        'PENSTOCK_UNTRUSTED_PROXY',
        'A request has X-Forwarded-For, but no proxy is trusted. Behind a proxy all clients share one budget until you set trustProxy.',
      );
    }
  }
}

/** A TCP connection that its client has closed no longer tells its address. A Unix socket never had one. */
export function hasLostAddress({ socket }: Untyped): boolean {
  if (!socket || socket.remoteAddress !== undefined) return false;
  return socket.destroyed === true || socket.localAddress !== undefined;
}

/** The other end of the connection. A request that was made up by hand has only `ip`. */
function peerOf(request: Untyped): string {
  return request.socket ? request.socket.remoteAddress : request.ip;
}
