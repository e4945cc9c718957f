import {
  Inject,
  Injectable,
  Optional,
  type CanActivate,
  type ExecutionContext,
  type OnModuleInit,
} from '@nestjs/common';
import { PenstockError } from '../../base/diagnostics/penstock-error.js';
import type { EnhancerSelector } from './enhancer-selector.js';
import { ENHANCER_SELECTOR } from '../tokens.js';

/** Comes with `@RateLimit`, and acts where no global guard reaches: in hybrid apps, and in gateways before Nest 12. */
@Injectable()
export class DecoratorGuard implements CanActivate, OnModuleInit {
  // Optional, so that a unit test can compile a controller by itself.
  constructor(@Optional() @Inject(ENHANCER_SELECTOR) private readonly selector?: EnhancerSelector) {}

  onModuleInit(): void {
    if (!this.selector) throw noModule();
  }

  canActivate(context: ExecutionContext): boolean | Promise<boolean> {
    if (!this.selector) throw noModule();
    return this.selector.runAutomaticGuard(context, false);
  }
}

function noModule(): PenstockError {
  const message =
    "@RateLimit needs RateLimitModule. Add RateLimitModule.forRoot() to the root module's imports.";
  return new PenstockError('PENSTOCK_NO_MODULE', message);
}
