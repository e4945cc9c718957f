import { Injectable, type CanActivate, type ExecutionContext } from '@nestjs/common';
import { RateLimitEnhancer } from './rate-limit-enhancer.js';

/**
 * The module guards every route by itself. Place this guard, with `APP_GUARD` or `@UseGuards`, to choose its turn
 * among your other guards, to limit a gateway or a microservice, or to override `getTracker`.
 */
@Injectable()
export class RateLimitGuard extends RateLimitEnhancer implements CanActivate {
  canActivate(context: ExecutionContext): boolean | Promise<boolean> {
    return this.selector.runPlacedGuard(this, context);
  }
}
