import fc from 'fast-check';
import { PenstockError } from '../../base/diagnostics/penstock-error.js';
import { withEnvironment } from './environment-variables.js';

function read(env, explicit = {}) {
  const warnings = [];
  return { ...withEnvironment(explicit, env, { ...console, warn: (line) => warnings.push(line) }), warnings };
}

describe('the environment', () => {
  it.each([
    [{ RATE_LIMIT_ENABLED: 'False' }, { enabled: false }],
    [{ RATE_LIMIT_WINDOW_MS: ' 15 Minutes ' }, { windowMs: 900_000 }],
    [{ RATE_LIMIT_MAX_REQUESTS: '"100"\r' }, { max: 100 }],
    [{ '\uFEFFRATE_LIMIT_MAX_REQUESTS ': ' 5' }, { max: 5 }],
    [{ RATE_LIMIT_MAX_REQUESTS: '7', '\uFEFFRATE_LIMIT_MAX_REQUESTS': '5' }, { max: 7 }],
    [{ '\uFEFF# Limits\n\n# Per client\nexport RATE_LIMIT_MAX_REQUESTS': '5' }, { max: 5 }],
    [{ '\uFEFF# Limits\n# RATE_LIMIT_MAX_REQUESTS': '5' }, {}],
    [{ '[limits]\n  RATE_LIMIT_MAX_REQUESTS': '5' }, { max: 5 }],
    [
      { RATE_LIMIT_TRUST_PROXY: '1', RATE_LIMIT_ADDRESS_HEADER: 'X-Real-IP' },
      { trustProxy: 1, addressHeader: 'x-real-ip' },
    ],
    [{ 'export RATE_LIMIT_STRATEGY': "'Token-Bucket'" }, { strategy: 'token-bucket' }],
    [{ RATE_LIMIT_MESSAGE: `It's "busy"` }, { message: `It's "busy"` }],
    [{ RATE_LIMIT_MAX_REQUESTS: '', RATE_LIMIT_MESSAGE: '""', RATE_LIMIT_REDIS_URL: ' ' }, {}],
  ])('reads %j', (env, options) => {
    expect(read(env).options).toEqual(options);
  });

  it('gives way to an explicit option, even if it is wrong', () => {
    expect(read({ RATE_LIMIT_MAX_REQUESTS: 'ten' }, { max: 5 }).options).toEqual({ max: 5 });
  });

  it("adds its server to Redis options that name none, and doesn't turn Redis on for a prefix", () => {
    const env = { RATE_LIMIT_REDIS_URL: 'redis://cache.test' };
    expect(read(env, { redisOptions: { password: 'p' } }).options.redisUrl).toBe('redis://cache.test');
    expect(read(env, { redisOptions: { host: 'other.test' } }).options.redisUrl).toBeUndefined();
    expect(read({ RATE_LIMIT_PREFIX: 'shop:' })).toEqual({ options: {}, keyPrefix: 'shop:', warnings: [] });
  });

  it('names the variable that is wrong', () => {
    expect(() => read({ RATE_LIMIT_MAX_REQUESTS: '1,000' })).toThrow(
      /^The environment: "RATE_LIMIT_MAX_REQUESTS" must be .* Did you mean "1000"/,
    );
  });

  it("warns of a misspelt name, and leaves the app's own alone", () => {
    const { warnings } = read({ RATE_LIMIT_MAX_REQUEST: '5', RATE_LIMIT_LOGIN: '3' });
    expect(warnings).toEqual([expect.stringContaining('Did you mean "RATE_LIMIT_MAX_REQUESTS"?')]);
  });

  it.each([
    ['RATE_LIMIT_MAX', 'MAX_REQUESTS'],
    ['RATE_LIMIT', 'MAX_REQUESTS'],
    ['RATE_LIMIT_LIMIT', 'MAX_REQUESTS'],
    ['RATELIMIT_MAX_REQUESTS', 'MAX_REQUESTS'],
    ['rate_limit_max_requests', 'MAX_REQUESTS'],
    ['RATE_LIMIT_TTL', 'WINDOW_MS'],
    ['RATE_LIMITER_WINDOW_SECONDS', 'WINDOW_MS'],
    ['RATE_LIMIT_ALLOW_LIST', 'WHITELIST'],
    ['RATE_LIMIT_REDIS', 'REDIS_URL'],
    ['RATE_LIMIT_KEY_PREFIX', 'PREFIX'],
    ['RATE_LIMIT_DISABLED', 'ENABLED'],
  ])('gives the right name for %s', (name, meant) => {
    expect(read({ [name]: '7' }).warnings).toEqual([
      expect.stringContaining(`Did you mean "RATE_LIMIT_${meant}"?`),
    ]);
  });

  it("doesn't warn of a variable that the app may have read itself", () => {
    expect(read({ RATE_LIMIT_MAX: '7' }, { max: 7 }).warnings).toEqual([]);
  });

  it("only warns of a RATE_LIMIT_TRUST_PROXY that it can't take", () => {
    expect(read({ RATE_LIMIT_TRUST_PROXY: 'true' })).toEqual({
      options: {},
      warnings: [expect.stringMatching(/"RATE_LIMIT_TRUST_PROXY" must be .* It is ignored/)],
    });
  });

  it('is refused only with an error of ours', () => {
    const name = fc.constantFrom(
      'ENABLED',
      'WINDOW_MS',
      'MAX_REQUESTS',
      'STRATEGY',
      'PREFIX',
      'WHITELIST',
      'REDIS_URL',
    );
    const property = fc.property(name, fc.string({ unit: 'binary' }), (suffix, value) => {
      try {
        read({ [`RATE_LIMIT_${suffix}`]: value });
      } catch (error) {
        expect(error).toBeInstanceOf(PenstockError);
      }
    });
    fc.assert(property, { seed: 7, numRuns: 500 });
  });
});
