import { Injectable, type CallHandler, type ExecutionContext, type NestInterceptor } from '@nestjs/common';
import type { Observable } from 'rxjs';
import { RateLimitEnhancer } from './rate-limit-enhancer.js';

/** Applies the limits after all guards, in place of the guard. Place it with `APP_INTERCEPTOR` or `@UseInterceptors`. */
@Injectable()
export class RateLimitInterceptor extends RateLimitEnhancer implements NestInterceptor {
  async intercept(context: ExecutionContext, next: CallHandler): Promise<Observable<unknown>> {
    await this.selector.runPlacedInterceptor(this, context);
    return next.handle();
  }
}
