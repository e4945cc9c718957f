import { BlockList, isIP } from 'node:net';
import fc from 'fast-check';
import { PenstockError } from '../../base/diagnostics/penstock-error.js';
import { Warnings } from '../../base/diagnostics/warnings.js';
import { AddressParser } from './ip-address.js';
import { checkTrustProxy, ClientAddresses } from './client-address.js';
import { checkRanges } from './ip-ranges.js';

const parser = new AddressParser(56);
const place = { where: 'test', name: 'list' };
const seeded = { seed: 7, numRuns: 500 };
const fragments = [
  '1',
  '0',
  '255',
  '999',
  'ffff',
  '0x7f',
  '.',
  '.',
  ':',
  '::',
  '[',
  ']',
  '%',
  '/',
  ' ',
  ',',
  '1.2.3.4',
];
const almostAnAddress = fc.oneof(
  fc.string(),
  fc.array(fc.constantFrom(...fragments)).map((parts) => parts.join('')),
);
const ipv6 = fc
  .array(fc.constantFrom('0', '1', '2001', 'db8', 'fe80', 'abcd'), { minLength: 8, maxLength: 8 })
  .map((groups) => groups.join(':'));

describe('an address', () => {
  it.each([
    [' 198.51.100.7 ', '198.51.100.7'],
    ['198.051.100.007', '198.51.100.7'],
    ['198.51.100.7:80', '198.51.100.7'],
    ['::FFFF:c633:6407', '198.51.100.7'],
    ['[::ffff:198.51.100.7]:80', '198.51.100.7'],
    ['0:0:0:0:0:ffff:198.51.100.7', '198.51.100.7'],
    ['64:ff9b::198.51.100.7', '198.51.100.7'],
    ['2001:0DB8:0000:00ff:0:0:0:1', '2001:db8::/56'],
    ['fe80::1%eth0', 'fe80::/56'],
    ['::1', '::/56'],
    ['198.51.100.256', undefined],
    ['42', undefined],
    ['', undefined],
    [['198.51.100.7'], undefined],
  ])('spelt %j counts as %s', (spelt, key) => {
    expect(parser.parse(spelt)?.key).toBe(key);
  });

  it('is read from any text as nothing, or as a real address that reads the same again', () => {
    const property = fc.property(almostAnAddress, (text) => {
      const address = parser.parse(text);
      return !address || (isIP(address.text) > 0 && parser.parse(address.text).key === address.key);
    });
    fc.assert(property, { ...seeded, numRuns: 3000 });
  });
});

describe('ranges', () => {
  it.each([
    [
      'ipv4',
      fc
        .array(fc.constantFrom(0, 10, 128, 255), { minLength: 4, maxLength: 4 })
        .map((bytes) => bytes.join('.')),
      32,
    ],
    ['ipv6', ipv6, 128],
  ])("agree with Node's own on %s", (family, anAddress, size) => {
    const property = fc.property(anAddress, fc.nat(size), anAddress, (network, bits, address) => {
      const oracle = new BlockList();
      oracle.addSubnet(network, bits, family);
      return (
        checkRanges(`${network}/${bits}`, place).has(parser.parse(address)) === oracle.check(address, family)
      );
    });
    fc.assert(property, seeded);
  });

  it('match across the mapped spelling, and not across families', () => {
    expect(checkRanges('::ffff:10.0.0.0/104', place).has(parser.parse('10.1.2.3'))).toBe(true);
    expect(checkRanges('::/0', place).has(parser.parse('10.1.2.3'))).toBe(false);
  });

  it('are refused only with an error of ours', () => {
    const property = fc.property(almostAnAddress, (text) => {
      try {
        checkRanges(text, place).has(parser.parse('2001:db8::1'));
      } catch (error) {
        expect(error).toBeInstanceOf(PenstockError);
      }
    });
    fc.assert(property, { ...seeded, numRuns: 3000 });
  });
});

describe('clients', () => {
  it.each([1, 'uniquelocal'])(
    'are not changed by anything they put before the proxy, with trustProxy %s',
    (trust) => {
      const clients = new ClientAddresses(checkTrustProxy(trust, place), 56, new Warnings(console));
      const property = fc.property(almostAnAddress, (forged) => {
        const request = {
          socket: { remoteAddress: '10.0.0.1' },
          headers: { 'x-forwarded-for': `${forged}, 203.0.113.5` },
        };
        return clients.addressOf(request).key === '203.0.113.5';
      });
      fc.assert(property, seeded);
    },
  );

  it('can pick their address where Express trusts every proxy, which gets a warning', () => {
    const warned = [];
    const clients = new ClientAddresses(
      undefined,
      56,
      new Warnings({ ...console, warn: (line) => warned.push(line) }),
    );
    clients.addressOf({
      ip: '192.0.2.1',
      socket: {},
      headers: { 'x-forwarded-for': '192.0.2.1' },
      app: new Map([['trust proxy', true]]),
    });
    expect(warned).toEqual([expect.stringContaining('PENSTOCK_TRUSTS_EVERY_PROXY')]);
  });
});
