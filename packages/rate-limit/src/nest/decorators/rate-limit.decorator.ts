import { UseGuards } from '@nestjs/common';
import { PenstockError } from '../../base/diagnostics/penstock-error.js';
import { checkOptions } from '../../base/options/check-options.js';
import { ruleAliases } from '../../requests/options/option-aliases.js';
import { ruleSchema } from '../../requests/options/option-schemas.js';
import { DecoratorGuard } from '../enhancers/decorator.guard.js';
import { guardsOn } from '../enhancers/enhancer-metadata.js';
import { updateLimitMetadata } from './limit-metadata.js';
import type { RateLimitOptions } from '../rate-limit.options.js';

/**
 * Limits a handler, or all the handlers of a class. Several on one handler all apply, from top to bottom.
 *
 * @example
 * RateLimit({ max: 10, windowMs: '1m' }); // a budget of its own, in place of the module's
 * RateLimit({ cost: 5 }); // draws on the inherited budget
 * RateLimit('login'); // one of the module's limiters
 */
export function RateLimit(options?: RateLimitOptions | string): ClassDecorator & MethodDecorator {
  return (target: object, name?: string | symbol, descriptor?: PropertyDescriptor): void => {
    const { holder, where } = placeOf('@RateLimit', target, name, descriptor);
    const given = typeof options === 'string' ? { limiter: options } : options;
    const checked = checkOptions(where, given, ruleSchema, ruleAliases);
    // Decorators run from the bottom up.
    updateLimitMetadata(holder, (own) => ({ ...own, limits: [checked, ...own.limits] }));
    if (guardsOn(holder).includes(DecoratorGuard)) return;
    UseGuards(DecoratorGuard)(target, name as string, descriptor as PropertyDescriptor);
  };
}

/** Lifts every limit from a handler or a class. Countries and the deny list still apply. */
export function SkipRateLimit(): ClassDecorator & MethodDecorator;
export function SkipRateLimit(...args: unknown[]): ClassDecorator & MethodDecorator {
  return (target: object, name?: string | symbol, descriptor?: PropertyDescriptor): void => {
    const { holder, where } = placeOf('@SkipRateLimit', target, name, descriptor);
    if (args.length > 0) {
      const message = `${where}: it takes no arguments. To limit one handler of a skipped class, give it @RateLimit().`;
      throw new PenstockError('PENSTOCK_INVALID_ARGUMENT', message);
    }
    updateLimitMetadata(holder, (own) => ({ ...own, skip: true }));
  };
}

/** As in Nest, a handler's metadata is held by its function. */
export function placeOf(
  decorator: string,
  target: object,
  name: string | symbol | undefined,
  descriptor: PropertyDescriptor | undefined,
): { holder: object; where: string } {
  if (name === undefined) return { holder: target, where: `${decorator} on ${(target as () => void).name}` };
  const where = `${decorator} on ${target.constructor.name}.${String(name)}`;
  if (typeof descriptor?.value === 'function') return { holder: descriptor.value, where };
  throw new PenstockError('PENSTOCK_INVALID_ARGUMENT', `${where}: it goes on a class or a method.`);
}
