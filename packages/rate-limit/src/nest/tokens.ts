/** Injects the module's `Store`. Override this provider to change it in a test. */
export const RATE_LIMIT_STORE = Symbol.for('penstock.rate-limit.store');

/** The options given to `forRoot` or `forRootAsync`. Override this provider to change them in a test. */
export const RATE_LIMIT_OPTIONS = Symbol.for('penstock.rate-limit.options');

/** `RateLimitService`, for @penstock/cluster-worker, which mustn't import the class. */
export const RATE_LIMIT_SERVICE = Symbol.for('penstock.rate-limit.service');

/** @internal Nest shows this name when the module is missing. */
export const ENHANCER_SELECTOR = Symbol.for('penstock.rate-limit.enhancer-selector (import RateLimitModule)');
