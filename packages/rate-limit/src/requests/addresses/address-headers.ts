import { forwardedHops } from './forwarded-header.js';

export const FORWARDED_FOR = 'x-forwarded-for';

/** Where proxies and CDNs put the client's address, if not in `X-Forwarded-For`. */
const OTHER_HEADERS = [
  'cf-connecting-ip',
  'true-client-ip',
  'fastly-client-ip',
  'fly-client-ip',
  'cloudfront-viewer-address',
  'x-real-ip',
  'x-client-ip',
  'forwarded',
];

/** The name of a header of this request that proxies put addresses in. */
export function addressHeaderIn(headers: Record<string, unknown> = {}): string | undefined {
  if (headers[FORWARDED_FOR] !== undefined) return FORWARDED_FOR;
  return OTHER_HEADERS.find((name) => headers[name] !== undefined);
}

/** The addresses in a header, the one that the nearest proxy wrote first. */
export function hopsIn(name: string, value: string): string[] {
  if (name === 'forwarded') return forwardedHops(value);
  const entries = value
    .split(',')
    .map((entry) => entry.trim())
    .filter(Boolean)
    .reverse();
  if (name.endsWith('forwarded-for')) return entries;
  // Other headers hold one address. If there are more, the client sent the earlier ones.
  const last = entries.slice(0, 1);
  // CloudFront adds a port even to an IPv6 address, without brackets.
  return name === 'cloudfront-viewer-address' ? last.map((entry) => entry.replace(/:\d+$/, '')) : last;
}
