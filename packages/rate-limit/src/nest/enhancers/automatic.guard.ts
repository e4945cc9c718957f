import type { CanActivate, ExecutionContext } from '@nestjs/common';
import type { EnhancerSelector } from './enhancer-selector.js';

/** The global guard that the module adds by itself. */
export class AutomaticGuard implements CanActivate {
  constructor(private readonly selector: EnhancerSelector) {}

  canActivate(context: ExecutionContext): boolean | Promise<boolean> {
    return this.selector.runFirstGuard(context);
  }
}
