import { Inject, type ExecutionContext } from '@nestjs/common';
import { PenstockError } from '../../base/diagnostics/penstock-error.js';
import type { Key } from '../../limiter/stored-key.js';
import type { Untyped } from '../../requests/incoming-call.js';
import { IS_RATE_LIMIT_ENHANCER } from './enhancer-metadata.js';
import type { EnhancerSelector } from './enhancer-selector.js';
import { ENHANCER_SELECTOR } from '../tokens.js';

/** What `RateLimitGuard` and `RateLimitInterceptor` have in common. */
export abstract class RateLimitEnhancer {
  /** A property, so that a subclass with a constructor of its own has nothing to pass on. */
  @Inject(ENHANCER_SELECTOR) private readonly injectedSelector?: EnhancerSelector;

  /**
   * Override it to choose who is counted, in place of the module's `key`. A `key` or `keyGenerator` on a decorator
   * or a named limiter still wins. By default it gives the client's address.
   */
  protected getTracker(
    request: Untyped,
    _context?: ExecutionContext,
  ): Key | null | undefined | Promise<Key | null | undefined> {
    return this.selector.requestLimiter.clients.addressOf(request)?.key;
  }

  /** @internal */
  get [IS_RATE_LIMIT_ENHANCER](): true {
    return true;
  }

  /** @internal `getTracker`, if a subclass has overridden it. */
  get overriddenTracker(): ((request: Untyped, context: ExecutionContext) => unknown) | undefined {
    return this.getTracker === RateLimitEnhancer.prototype.getTracker
      ? undefined
      : this.getTracker.bind(this);
  }

  /** @internal */
  protected get selector(): EnhancerSelector {
    if (this.injectedSelector) return this.injectedSelector;
    const { name } = this.constructor;
    const message = `${name} was made with "new". Let Nest make it: pass the class, or app.get(${name}).`;
    throw new PenstockError('PENSTOCK_NO_MODULE', message);
  }
}
